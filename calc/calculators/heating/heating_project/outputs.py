"""The project's results: the figures of its stages that a designer passes on."""

from copy import copy
from typing import Any, TypeVar

from calc.calculators.building.envelope_label.form import Outputs as Label
from calc.calculators.building.room_heat_loss.form import Outputs as Losses
from calc.calculators.heating.annual_energy.form import Outputs as Energy
from calc.calculators.heating.expansion_vessel.form import Outputs as Vessel
from calc.calculators.heating.heat_source.form import Outputs as HeatSource
from calc.calculators.heating.hot_water.form import Outputs as HotWater
from calc.calculators.heating.pipe_network.form import Outputs as Network
from calc.calculators.heating.radiator_output.form import Outputs as Radiators
from calc.calculators.heating.safety_valve.form import Outputs as Valve
from calc.calculators.heating.source_economics.form import Outputs as Costs
from calc.core import Form, Result, Results, Stage, T, Text
from calc.core.numbers import Language
from calc.core.results import Output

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
        # Said after the failures.
        self.notes: list[Text] = []

    total_loss = _like(Losses.total_loss, main=True)
    total_energy = _like(Energy.total_energy, T("Heat a year", "Teplo za rok"), main=True)
    failed_checks = Result(T("Failed checks", "Nevyhovující posouzení"), "", "", 0, main=True)
    envelope_class = _like(Label.envelope_class, T("Envelope class", "Třída obálky"))
    mean_u_value = _like(Label.mean_u_value)
    radiator_output = _like(Radiators.installed_output, T("Output of the radiators", "Výkon těles"))
    undersized_rooms = _like(Radiators.undersized_rooms)
    total_flow = _like(Network.total_flow)
    critical_loss = _like(Network.critical_loss)
    store_volume = _like(HotWater.store_volume, T("Least hot-water store", "Nejmenší zásobník teplé vody"))
    connection_load = _like(HeatSource.connection_load)
    seat_area = _like(
        Valve.seat_area, T("Least seat of the safety valve", "Nejmenší sedlo pojistného ventilu")
    )
    water_volume = Result(T("Water content", "Vodní objem soustavy"), "V_s", "l", 0)
    vessel_volume = _like(Vessel.required_volume)
    heating_energy = _like(Energy.heating_energy, T("Heat for heating", "Teplo na vytápění"))
    cheapest = _like(Costs.cheapest)
    total_cost = _like(Costs.total_cost)
