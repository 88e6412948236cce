"""The project's inputs, stage by stage. Each is its calculator's own declaration, or an override of a carried one."""

from copy import copy
from typing import Any, TypeVar

from calc.calculators.building.envelope_label.form import Inputs as Label
from calc.calculators.building.envelope_label.form import Outputs as LabelResults
from calc.calculators.building.room_heat_loss.form import Inputs as Losses
from calc.calculators.building.room_heat_loss.form import Outputs as LossesResults
from calc.calculators.building.u_value.form import Inputs as Layered
from calc.calculators.heating.annual_energy.form import Inputs as Energy
from calc.calculators.heating.annual_energy.form import Outputs as EnergyResults
from calc.calculators.heating.expansion_vessel.form import Inputs as Vessel
from calc.calculators.heating.expansion_vessel.form import Outputs as VesselResults
from calc.calculators.heating.heat_source.form import Inputs as HeatSource
from calc.calculators.heating.heat_source.form import Outputs as HeatSourceResults
from calc.calculators.heating.heating_project.kindergarten import CONSTRUCTIONS, ELEMENTS, RADIATORS, SECTIONS
from calc.calculators.heating.heating_project.rows import (
    Construction,
    Element,
    Layer,
    Radiator,
    Section,
    optional,
)
from calc.calculators.heating.hot_water.form import Inputs as HotWater
from calc.calculators.heating.hot_water.form import Outputs as HotWaterResults
from calc.calculators.heating.pipe_network.form import Inputs as Network
from calc.calculators.heating.pipe_network.form import Outputs as NetworkResults
from calc.calculators.heating.radiator_output.form import Inputs as Radiators
from calc.calculators.heating.radiator_output.form import Outputs as RadiatorsResults
from calc.calculators.heating.safety_valve.form import STEAM_SOURCES
from calc.calculators.heating.safety_valve.form import Inputs as Valve
from calc.calculators.heating.safety_valve.form import Outputs as ValveResults
from calc.calculators.heating.source_economics.form import Inputs as Costs
from calc.calculators.heating.source_economics.form import Outputs as CostsResults
from calc.core import Choice, Form, Group, Number, Presets, Replaces, Result, Results, Stage, T, Table, Text
from calc.core.numbers import Language
from calc.core.results import Output
from calc.physics.building.requirements import REQUIREMENTS

_DETAILS = T("Details", "Podrobnosti")
_SKIPS = T("Leave the table empty to skip this stage.", "S prázdnou tabulkou se tento krok vynechá.")


class Inputs(Form):
    _localities = Energy._localities
    outdoor_temperature = Label.outdoor_temperature.like(label=Losses.outdoor_temperature.label)
    indoor_temperature = Label.indoor_temperature.like(
        help=T(
            "For the label and the year; each room has its own.",
            "Pro štítek a roční bilanci; každá místnost má vlastní.",
        )
    )
    _systems = Presets(Radiators._systems.label, Radiators._systems.options)
    supply_temperature = Network.supply_temperature.like(max=Vessel.highest_temperature.max)
    return_temperature = Network.return_temperature.like(max=Vessel.highest_temperature.max)
    design_basis = Choice(
        T("Size pipes and source for", "Potrubí a zdroj navrhnout na"),
        {
            "radiators": T("The radiators' output", "Výkon těles"),
            "rooms": T("The rooms' heat loads", "Tepelné ztráty místností"),
        },
        default_is="assumption",
        blank="rooms",
    )

    _envelope = Stage(T("Envelope", "Obálka budovy"))
    constructions = Table(
        T("Constructions", "Konstrukce"),
        Construction,
        default=CONSTRUCTIONS,
        min_rows=0,
        unique=Construction.name,
        presets={
            item.name: {"name": item.name, "required_u_value": item.required, "position": item.position}
            for item in REQUIREMENTS
        },
        default_is="fact",
    )
    layers = Table(
        T("Layers of constructions without a U-value", "Vrstvy konstrukcí bez zadaného součinitele"),
        Layer,
        default=[],
        min_rows=0,
        presets={
            name: {key: cell for key, cell in row.items() if key in Layer.columns}
            for name, row in Layered.layers.presets.items()
        },
        default_is="fact",
    )
    elements = Table(
        T("Where they are used", "Plochy konstrukcí"),
        Element,
        default=ELEMENTS,
        min_rows=0,
        default_is="fact",
    )
    volume = Label.volume.like()
    bridge_allowance = Label.bridge_allowance.like()
    _envelope_details = Group(_DETAILS, collapsed=True)
    upper_limit = Label.upper_limit.like()

    _rooms = Stage(T("Room losses", "Ztráty místností"), collapsed=True)
    rooms = Losses.rooms.like()
    air_leakage = Losses.air_leakage.like()
    height_factor = Losses.height_factor.like()

    _radiators = Stage(T("Radiators", "Otopná tělesa"), collapsed=True)
    radiators = Table(
        T("Radiators by room", "Tělesa po místnostech"),
        Radiator,
        default=RADIATORS,
        min_rows=0,
        help=T(
            "A room without a row gets the nominal output it needs.",
            "Místnosti bez řádku se určí potřebný jmenovitý výkon.",
        ),
        default_is="fact",
    )
    exponent = Radiators.exponent.like(default=1.3)
    mean_method = Radiators.mean_method.like()

    _network = Stage(T("Pipe network", "Potrubní síť"), collapsed=True)
    sections = Table(
        Network.sections.label,
        Section,
        default=SECTIONS,
        min_rows=0,
        unique=Section.name,
        help=_SKIPS,
        default_is="fact",
    )
    material = Network.material.like()
    highest_gradient = Network.highest_gradient.like()
    highest_speed = Network.highest_speed.like()
    valve_loss = Network.valve_loss.like()
    pumping = Network.pumping.like()
    selected_head = Network.selected_head.like()
    other_load = optional(
        Network.other_load,
        T("Carried: hot water, air heaters and process heat.", "Převzato: teplá voda, VZT a technologie."),
    )

    _hot_water = Stage(T("Hot water", "Teplá voda"), collapsed=True)
    activities = HotWater.activities.like(min_rows=0, help=_SKIPS)
    profile = HotWater.profile.like(when=None)
    installed_store = HotWater.installed_volume.like(default=1.5)
    heating_hours = HotWater.heating_hours.like()
    heating_start = HotWater.heating_start.like(when=None)
    hot_temperature = HotWater.hot_temperature.like(min=Energy.hot_temperature.min)
    cold_temperature = HotWater.cold_temperature.like(max=Energy.cold_temperature.max)
    loss_factor = HotWater.loss_factor.like()
    coil_supply_temperature = HotWater.supply_temperature.like(
        max=Vessel.highest_temperature.max,
        help=T(
            "While the store is charged, whatever the radiators get.",
            "Při nabíjení zásobníku, nezávisle na teplotě pro tělesa.",
        ),
    )
    coil_return_temperature = HotWater.return_temperature.like(max=Vessel.highest_temperature.max)
    coil_transmittance = HotWater.coil_transmittance.like()
    installed_coil = HotWater.installed_coil.like()

    _source = Stage(T("Heat source", "Zdroj tepla"), collapsed=True)
    source_type = HeatSource.source_type.like()
    unit_output = HeatSource.unit_output.like()
    lowest_output = HeatSource.lowest_output.like(default=13, default_is="fact", blank=0)
    unit_count = HeatSource.unit_count.like(default=2)
    backup_output = HeatSource.backup_output.like()
    heating_load = optional(
        HeatSource.heating_load,
        T("Carried from the rooms or their radiators.", "Převzato z místností nebo jejich těles."),
        T("Heating load", "Výkon pro vytápění"),
    )
    hot_water_load = optional(
        HeatSource.hot_water_load,
        T("Carried: the heater's power.", "Převzato: výkon ohřevu."),
        T("Hot-water load", "Výkon pro teplou vodu"),
    )
    ventilation_load = HeatSource.ventilation_load.like()
    process_load = HeatSource.process_load.like()
    reduction_factor = HeatSource.reduction_factor.like()

    _valve = Stage(T("Safety valve", "Pojistný ventil"), collapsed=True)
    protected_source = Valve.source.like()
    protected_output = optional(
        Valve.power,
        T(
            "Carried: one unit and any backup heater. Each unit needs its own valve.",
            "Převzato: jedna jednotka a případný bivalentní zdroj. Každá jednotka má svůj ventil.",
        ),
    )
    opening_pressure = Valve.opening_pressure.like()
    discharge_coefficient = Valve.discharge_coefficient.like()
    installed_area = Valve.installed_area.like(default=201)
    inlet_resistance = Valve.inlet_resistance.like(when=protected_source.among(*STEAM_SOURCES))

    _vessel = Stage(T("Expansion vessel", "Expanzní nádoba"), collapsed=True)
    installed_vessel = Vessel.installed_volume.like(default=80)
    height = Vessel.height.like()
    boiler_minimum_pressure = Vessel.boiler_minimum_pressure.like()
    radiator_water = Number(
        T("Water in radiators", "Vodní objem těles"),
        "v_t",
        "l/kW",
        default=7.7,
        min=0,
        max=100,
        help=T(
            "Per kW of nominal output. The 7.7 is the thesis's 10 l/kW at 70/55 °C.",
            "Na kW jmenovitého výkonu. Hodnota 7,7 odpovídá 10 l/kW při 70/55 °C z práce.",
        ),
        default_is="assumption",
    )
    unit_water = Number(
        T("Water in one source unit", "Vodní objem jednotky zdroje"),
        "V_1",
        "l",
        default=75,
        min=0,
        max=1e5,
        default_is="fact",
    )
    other_water = Number(
        T("Buffer, coil and other water", "Akumulace, výměník a ostatní"),
        "V_d",
        "l",
        default=0,
        min=0,
        max=5e5,
        default_is="assumption",
    )
    water_volume = optional(
        Vessel.water_volume,
        T("Carried: pipes, radiators, source and the rest.", "Převzato: potrubí, tělesa, zdroj a ostatní."),
    )
    highest_temperature = optional(
        Vessel.highest_temperature,
        T(
            "Carried: the hotter of the two supplies. Raise it if the source can go higher.",
            "Převzato: teplejší z obou přívodů. Zvyšte ji, umí-li zdroj vodu ohřát více.",
        ),
    )
    _vessel_details = Group(_DETAILS, collapsed=True)
    total_output = optional(Vessel.power, T("Carried from the source.", "Převzato ze zdroje."))
    pump_pressure = Vessel.pump_pressure.like()
    valve_depth = Vessel.valve_depth.like()
    fill_temperature = Vessel.fill_temperature.like()

    _energy = Stage(T("Annual energy", "Roční potřeba tepla"), collapsed=True)
    season_days = Energy.season_days.like()
    season_temperature = Energy.season_temperature.like()
    weather = Energy.weather.like()
    _season_from_file = Replaces(weather, season_days, season_temperature)
    correction_factor = Energy.correction_factor.like()
    hot_water_days = Energy.hot_water_days.like(label=T("Days with hot water", "Dny s odběrem teplé vody"))
    design_loss = optional(Energy.design_loss, T("Carried from the rooms.", "Převzato z místností."))
    daily_volume = optional(
        Energy.daily_volume,
        T("Carried from hot water.", "Převzato z přípravy teplé vody."),
        T("Daily hot water", "Denní potřeba teplé vody"),
    )
    _season = Energy._season
    first_year = Energy.first_year.like()
    last_year = Energy.last_year.like()
    rule = Energy.rule.like()
    threshold = Energy.threshold.like()
    _efficiencies = Energy._efficiencies
    control_efficiency = Energy.control_efficiency.like()
    distribution_efficiency = Energy.distribution_efficiency.like()
    source_efficiency = Energy.source_efficiency.like()
    gas_calorific_value = Energy.gas_calorific_value.like()
    pellet_calorific_value = Energy.pellet_calorific_value.like()
    _summer = Group(T("Hot water in summer", "Teplá voda v létě"), collapsed=True)
    summer_cold_temperature = Energy.summer_cold_temperature.like()
    summer_use = Energy.summer_use.like()

    _costs = Stage(T("Costs", "Náklady"), collapsed=True)
    variants = Costs.variants.like(min_rows=0)
    annual_heat = optional(Costs.annual_heat, T("Carried from the year.", "Převzato z roční bilance."))
    years = Costs.years.like()
    price_growth = Costs.price_growth.like()
    discount_rate = Costs.discount_rate.like()
    financing = Costs.financing.like()
    loan_rate = Costs.loan_rate.like(when=financing.among("loan"))
    loan_years = Costs.loan_years.like(when=financing.among("loan"))
    loan_share = Costs.loan_share.like(when=financing.among("loan"))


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
    cheapest = _like(CostsResults.cheapest)
    total_cost = _like(CostsResults.total_cost)
