"""What fails, what was not checked, and what does not follow the rest."""

from collections.abc import Sequence

from calc.calculators.heating.heating_project.feed import Basis, as_far_as_known
from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.model import (
    Emitters,
    Plant,
    has_given_transmission,
    shares_pump,
)
from calc.calculators.heating.heating_project.results import Outputs
from calc.core import Results, Stage, T, Text
from calc.core.results import Assessment, Verdict
from calc.core.text import join, listed

STAGES = [item for item in Inputs.layout if isinstance(item, Stage)]


def judge(given: Inputs, out: Outputs, emitters: Emitters | None) -> None:
    failures = [
        join((run.stage.label, verdict.message), ": ")
        for run in out.stages
        for verdict in run.results.verdicts
        if verdict.tone == "bad"
    ]
    # A blank project has not passed anything yet.
    if failures or "total_loss" in out.values:
        out.failed_checks = len(failures)
    for failure in failures:
        out.conclude(failure, "bad")
    held = [
        run.stage.label
        for run in out.stages
        if any(isinstance(verdict, Assessment) and verdict.is_unconfirmed for verdict in run.results.verdicts)
    ]
    if held:
        message = T(
            "Unconfirmed, for the reasons that each stage gives: {stages}.",
            "Nepotvrzeno, důvody uvádějí jednotlivé kroky: {stages}.",
        )
        out.conclude(message.format(stages=join(held)))
    elif "total_loss" in out.values and not failures:
        out.conclude(T("None of the checks made fails.", "Všechna provedená posouzení vyhovují."))
    if emitters:
        _name_unchecked(given, out, emitters)
    if waiting := [stage.label for stage in STAGES if stage in out.waiting]:
        out.conclude(
            T("Waiting for inputs: {stages}.", "Na zadání čekají: {stages}.").format(stages=join(waiting))
        )
    done = [*out.waiting, *(run.stage for run in out.stages)]
    done += [Inputs._plan, Inputs._floors, Inputs._heat_pump]
    if not emitters or emitters.floors.outputs:
        done.append(Inputs._radiators)
    if not emitters or not emitters.loads:
        done.append(Inputs._network)
    if skipped := [stage.label for stage in STAGES if stage not in done]:
        message = T(
            "Skipped, with nothing in their tables: {stages}.", "Vynecháno, tabulky jsou prázdné: {stages}."
        )
        out.conclude(message.format(stages=join(skipped)))
    if emitters:
        _name_fixed_losses(given, out)
    for note in out.notes:
        out.conclude(note)


def _name_unchecked(given: Inputs, out: Outputs, emitters: Emitters) -> None:
    rooms = T("radiators in {n} of the rooms", "tělesa v některých místnostech ({n})")
    missing = {
        rooms.format(n=len(emitters.unchosen)): bool(emitters.unchosen),
        T("the pump", "čerpadlo"): given.selected_head is None
        and not given.pump_curve
        and (bool(emitters.loads) or shares_pump(given)),
        T("the floors’ pump", "čerpadlo podlah"): bool(emitters.floors.flow)
        and not shares_pump(given)
        and given.floor_pump_head is None,
        T("the heat pump’s season", "sezona tepelného čerpadla"): vars(given).get("source_type")
        == "heat_pump"
        and not given.test_points,
        T("the hot-water store", "zásobník teplé vody"): bool(given.activities)
        and given.installed_store is None,
        T("the number of source units", "počet jednotek zdroje"): given.unit_count is None,
        T("the safety valve", "pojistný ventil"): given.installed_area is None,
        T("the vessel", "expanzní nádoba"): given.installed_vessel is None,
        T("the source's minimum pressure", "nejnižší přetlak zdroje"): given.boiler_minimum_pressure is None,
    }
    if unchecked := [name for name, is_missing in missing.items() if is_missing]:
        message = T("Not given, so not checked: {items}.", "Nezadáno, a proto neposouzeno: {items}.")
        out.conclude(message.format(items=join(unchecked)))


def _name_fixed_losses(given: Inputs, out: Outputs) -> None:
    if fixed := sum(map(has_given_transmission, given.rooms)):
        message = T(
            "In {n} of the rooms the transmission is given as a figure and does not follow the U-values. "
            "It does in rooms built from elements, as in the family house example.",
            "Místnosti s prostupem zadaným číslem ({n}) se změnou součinitelů nepřepočtou. "
            "Přepočtou se místnosti zadané konstrukcemi, jako v příkladu rodinného domu.",
        )
        out.conclude(message.format(n=fixed))


def doubt_costs(given: Inputs, out: Outputs, costs: Results, plant: Plant) -> None:
    if any(variant.efficiency is None for variant in given.variants):
        costs.conclude(
            T(
                "The heat pump’s own seasonal COP is used, with its backup heater and hot water.",
                "Použit je vlastní sezonní topný faktor čerpadla, včetně dohřevu a teplé vody.",
            )
        )
    elif plant.is_mostly_backup:
        costs.verdicts.clear()
        message = T(
            "A heat pump’s efficiency does not hold here, where the backup heater gives much of the heat. "
            "Choose the source first, and compare costs then.",
            "Topný faktor čerpadla zde neplatí, protože velkou část tepla dodá bivalentní zdroj. "
            "Nejprve zvolte zdroj a teprve potom porovnávejte náklady.",
        )
        costs.conclude(message)
        out.remark(message, Inputs.variants)
    elif given.backup_output:
        costs.conclude(
            T(
                "The backup heater’s electricity counts only as far as the variant’s efficiency includes it.",
                "Elektřina pro bivalentní zdroj je započtena jen tehdy, zahrnuje-li ji zadaná účinnost varianty.",
            )
        )


def state_u_values(label: Results, values: Sequence[Text]) -> None:
    message = T(
        "U-values from the layers, in W/(m²·K): {values}.", "Součinitele z vrstev ve W/(m²·K): {values}."
    )
    label.conclude(message.format(values=listed(values)))


def leave_the_rest_to_radiators(floors: Results) -> None:
    floors.verdicts = [verdict for verdict in floors.verdicts if verdict.tone != "bad"]
    floors.conclude(
        T(
            "Where a floor falls short, the room has a radiator, which the next stage checks for the rest.",
            "Kde podlaha nestačí, má místnost těleso; na zbytek výkonu je posoudí další krok.",
        )
    )


def doubt_unit_output(given: Inputs, out: Outputs, by_sheet: float) -> None:
    if vars(given).get("unit_output", 0) > 1.1 * by_sheet:
        out.warn(
            T(
                "The data sheet’s points give only {power:.1f} kW on the design day.",
                "Podle bodů z technického listu má čerpadlo v návrhovém dni výkon jen {power:.1f} kW.",
            ).format(power=by_sheet),
            Inputs.unit_output,
        )
        reason = T(
            "the data sheet gives the heat pump less output", "technický list udává menší výkon čerpadla"
        )
        if source := out.of_stage(Inputs._source):
            source.verdicts = [
                item.unconfirmed(reason) if isinstance(item, Assessment) else item for item in source.verdicts
            ]


def pass_on(stage: Results, name: str, verdict: Verdict, *, is_own: bool) -> None:
    """Another calculator's verdict on one construction."""
    stage.conclude(
        join((name, verdict.message), ": "), verdict.tone if is_own or verdict.tone == "bad" else "neutral"
    )


def state_floors_duty(
    given: Inputs, out: Outputs, stages: Sequence[Results], flow: float, head: float
) -> None:
    if shares_pump(given):
        message = T(
            "One pump feeds the floors and any radiators: {flow:.2f} m³/h at {head:.2f} m.",
            "Podlahy i případná tělesa napájí jedno čerpadlo: {flow:.2f} m³/h při výšce {head:.2f} m.",
        )
    else:
        message = T(
            "The floors need a pump of their own: {flow:.2f} m³/h at {head:.2f} m.",
            "Podlahy potřebují vlastní čerpadlo: {flow:.2f} m³/h při výšce {head:.2f} m.",
        )
    message = message.format(flow=flow, head=head)
    if given.floor_feed_loss is None:
        message = T(
            "{duty} The loss on the way to the manifold is not included.",
            "{duty} Ztráta přívodu k rozdělovači zahrnuta není.",
        ).format(duty=message)
    for stage in stages:
        stage.conclude(message)
    out.notes.append(message)


def floors_pump_verdict(given: Inputs, out: Outputs, head: float, basis: Basis) -> Assessment:
    if head < out.floor_head:
        message = T(
            "The pump’s {head:.2f} m are less than the {needed:.2f} m that the floors need.",
            "Dopravní výška čerpadla {head:.2f} m je menší než {needed:.2f} m, které podlahy potřebují.",
        )
        return Assessment(message.format(head=head, needed=out.floor_head), "bad")
    message = T(
        "The pump’s {head:.2f} m cover the {needed:.2f} m that the floors need.",
        "Dopravní výška čerpadla {head:.2f} m pokryje {needed:.2f} m, které podlahy potřebují.",
    )
    verdict = as_far_as_known(
        out, Assessment(message.format(head=head, needed=out.floor_head), "good"), basis
    )
    if given.floor_feed_loss is None and not verdict.is_unconfirmed:
        return verdict.unconfirmed(
            T("the loss on the way to the manifold is not given", "není zadána ztráta přívodu k rozdělovači")
        )
    return verdict
