"""Air-handling processes: the method, in the order of its page."""

from calc.calculators.air._pressure import pressure_of
from calc.calculators.air.air_processes.charts import path_chart
from calc.calculators.air.air_processes.form import Inputs, Outputs
from calc.calculators.air.air_processes.model import inlet_stream, run_chain
from calc.calculators.air.air_processes.tables import add_tables
from calc.calculators.air.air_processes.verdicts import judge
from calc.core import T, section


def compute(given: Inputs, out: Outputs) -> None:
    section(T("Inlet", "Vstup"))
    links = run_chain(given, inlet_stream(given, pressure_of(given.pressure, given.altitude)))
    supply, flow = links[-1].change.outlet
    out.supply_temperature = supply.dry_bulb
    out.supply_relative_humidity = supply.relative_humidity
    out.supply_humidity_ratio = supply.humidity_ratio
    out.supply_enthalpy = supply.enthalpy
    out.supply_flow = 3600 * flow * supply.specific_volume

    def heat_of(process: str) -> float:
        return sum((link.change.heat for link in links if link.row.process == process), 0.0)

    out.heating_load = heat_of("heat")
    out.cooling_load = abs(heat_of("cool"))
    out.recovered_heat = heat_of("recover")
    out.steam_load = heat_of("steam")
    out.humidifier_water = sum((link.change.water for link in links if not link.exhaust), 0.0)
    out.condensate = sum(link.change.condensate for link in links)
    out.exhaust_condensate = sum((link.exhaust.condensate for link in links if link.exhaust), 0.0)

    judge(out, links)
    add_tables(links, out)
    out.add_chart(lambda: path_chart(links))
