"""An illustrative new bungalow, entered on the plan and designed by today's methods."""

from calc.calculators.building.floor_plan.form import BATHROOM, BUNGALOW_OPENINGS, BUNGALOW_PLAN
from calc.calculators.heating.heat_pump.form import Inputs as Pump
from calc.calculators.heating.heating_project.form import Inputs
from calc.core import T

_BLANK = {
    key: field.blank_value for key, field in Inputs.fields.items() if field.blank_value != field.default
}
BUNGALOW: dict[str, object] = _BLANK | {
    "project_name": T("Bungalow (illustrative)", "Přízemní dům (ilustrativní)"),
    "address": "Praha",
    "outdoor_temperature": -12,
    "season_days": 225,
    "season_temperature": 4.3,
    "indoor_temperature": 20,
    "hot_water_days": 365,
    "correction_factor": 0.8,
    "supply_temperature": 35,
    "return_temperature": 30,
    "plan": BUNGALOW_PLAN,
    "openings": BUNGALOW_OPENINGS,
    "wall_u_value": 0.18,
    "window_u_value": 0.8,
    "door_u_value": 1.1,
    "roof_u_value": 0.14,
    "floor_resistance": 4,
    "partition_u_value": 1.5,
    "bridge_allowance": 0.02,
    "station": Inputs.station.default,
    "air_leakage": 1,
    "recovery_efficiency": 85,
    "emitters": "floors",
    "radiators": [{"room": BATHROOM, "model": "panel_33_900", "length": 1100}],
    "material": "plastic",
    "occupants": 4,
    "coil_supply_temperature": 60,
    "coil_return_temperature": 55,
    "source_type": "heat_pump",
    "unit_output": 2.7,
    "unit_count": 1,
    "installed_store": 0.2,
    "installed_area": 113,
    "installed_vessel": 8,
    "boiler_minimum_pressure": 50,
    "test_points": Pump.test_points.row.rows(
        (-15, 2.6, 2.4), (-7, 3, 3.1), (2, 1.8, 4.2), (7, 1.8, 5.8), (12, 1.9, 7.6)
    ),
    "rated_supply": 35,
    "backup_output": 2,
    "opening_pressure": 300,
    "discharge_coefficient": 0.45,
    "height": 2,
    "unit_water": 10,
}
