"""The project's results, most of them its stages' own."""

from copy import copy
from typing import Any, TypeVar

from calc.calculators.building.envelope_label.form import Outputs as LabelResults
from calc.calculators.building.room_heat_loss.form import Outputs as LossesResults
from calc.calculators.heating.annual_energy.form import Outputs as EnergyResults
from calc.calculators.heating.expansion_vessel.form import Outputs as VesselResults
from calc.calculators.heating.heat_pump.form import Outputs as PumpResults
from calc.calculators.heating.heat_source.form import Outputs as HeatSourceResults
from calc.calculators.heating.heating_project.rows import Pinned
from calc.calculators.heating.hot_water.form import Outputs as HotWaterResults
from calc.calculators.heating.pipe_network.form import Outputs as NetworkResults
from calc.calculators.heating.radiator_output.form import Outputs as RadiatorsResults
from calc.calculators.heating.safety_valve.form import Outputs as ValveResults
from calc.calculators.heating.source_economics.form import Outputs as CostsResults
from calc.core import Form, Result, Results, Stage, T, Text
from calc.core.numbers import Language
from calc.core.results import Assessment, Output

Declared = TypeVar("Declared", bound=Output[Any])


def _like(output: Declared, label: Text | None = None, *, main: bool = False) -> Declared:
    twin = copy(output)
    twin.label, twin.main = label or output.label, main
    return twin


class Outputs(Results):
    def __init__(self, inputs: Form, language: Language = "en") -> None:
        super().__init__(inputs, language)
        # The stages that cannot run yet.
        self.waiting: list[Stage] = []
        # Why nothing that rests on the input with this key can pass.
        self.gaps: dict[str, Text] = {}
        # The inputs that rooms and elements follow from, when there is a plan.
        self.plan_basis: frozenset[str] = frozenset()
        self.floors_pump: Assessment | None = None
        # Said after the failures.
        self.notes: list[Text] = []

    def of_stage(self, stage: Stage) -> Results | None:
        return next((run.results for run in self.stages if run.stage is stage), None)

    total_loss = _like(LossesResults.total_loss, main=True)
    total_energy = _like(EnergyResults.total_energy, T("Heat a year", "Teplo za rok"), main=True)
    failed_checks = Result(T("Failed checks", "Nevyhovující posouzení"), "", "", 0, main=True)
    envelope_class = _like(LabelResults.envelope_class, T("Envelope class", "Třída obálky"))
    mean_u_value = _like(LabelResults.mean_u_value)
    radiator_output = _like(RadiatorsResults.installed_output, T("Output of the radiators", "Výkon těles"))
    undersized_rooms = _like(RadiatorsResults.undersized_rooms)
    total_flow = _like(NetworkResults.total_flow)
    critical_loss = _like(NetworkResults.critical_loss)
    store_volume = _like(
        HotWaterResults.store_volume, T("Least hot-water store", "Nejmenší zásobník teplé vody")
    )
    connection_load = _like(HeatSourceResults.connection_load)
    seat_area = _like(
        ValveResults.seat_area, T("Least seat of the safety valve", "Nejmenší sedlo pojistného ventilu")
    )
    water_volume = Result(T("Water content", "Vodní objem soustavy"), "V_s", "l", 0)
    vessel_volume = _like(VesselResults.required_volume)
    heating_energy = _like(EnergyResults.heating_energy, T("Heat for heating", "Teplo na vytápění"))
    radiators_needed = Result(Pinned.radiators_needed.label, "", "W", 0)
    floor_pipe = Result(Pinned.floor_pipe.label, "", "m", 0)
    floor_flow = Result(T("Flow through the floors", "Průtok podlahami"), "", "kg/h", 0)
    floor_head = Result(T("Head that the floors need", "Dopravní výška pro podlahy"), "", "m", 2)
    scop = _like(PumpResults.scop)
    electricity = Result(Pinned.electricity.label, "", "kWh", 0)
    cheapest = _like(CostsResults.cheapest)
    total_cost = _like(CostsResults.total_cost)
