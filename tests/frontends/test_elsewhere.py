"""Taking results elsewhere: workbooks, other calculators, and the marks that can be dragged."""

import io

import openpyxl
import pytest

from calc import calculator_ids, load, run
from calc.frontends.spreadsheets import run_workbook
from calc.frontends.svg.grips import draggable

NAMES = pytest.mark.parametrize("name", calculator_ids())


def opened(results):
    return openpyxl.load_workbook(io.BytesIO(run_workbook(load("u-value").title, results)))


@NAMES
def test_a_workbook_has_every_result_verdict_and_table(name):
    results = run(name)
    book = opened(results)
    cells = [cell for row in book["Results"].values for cell in row]
    for value in results.values.values():
        assert isinstance(value, str) or any(cell == pytest.approx(value, rel=1e-14) for cell in cells)
    assert {verdict.message.plain() for verdict in results.verdicts} <= set(cells)
    assert len(book.sheetnames) >= 2 + len(results.tables)


def test_users_text_in_a_workbook_is_text():
    names = ["=1+1", "<b>&", "@SUM(A1)", "a\x01b"]
    book = opened(
        run("u-value", layers=[{"name": name, "thickness": "10 cm", "conductivity": 1} for name in names])
    )
    rows = list(book.worksheets[2].iter_rows(min_row=2, max_col=2))
    assert [(name.value, name.data_type, size.value) for name, size in rows] == [
        (name.replace("\x01", " "), "s", 100) for name in names
    ]


@NAMES
def test_what_is_sent_on_is_accepted(name):
    calculator = load(name)
    for send in calculator.sends:
        results = calculator.run()
        values = send.values(results.inputs, results)
        assert values.keys() <= load(send.target).inputs.fields.keys()
        assert not any(
            item.cause.en.startswith("Not used") for item in load(send.target).run(values).warnings
        )


def test_losses_reach_the_network_through_the_radiators():
    def sent(name, given):
        results = load(name).run(given)
        return load(name).sends[0].values(results.inputs, results)

    house = next(example.inputs for example in load("room-heat-loss").examples if example.id == "bungalow")
    network = run("pipe-network", **sent("radiator-output", sent("room-heat-loss", house)))
    assert network.total_load == pytest.approx(run("room-heat-loss", **house).total_loss, abs=3)


@NAMES
def test_a_dragged_mark_arrives_where_it_was_put(name):
    calculator = load(name)
    for number, chart in enumerate(calculator.run().draw_charts()):
        for index, ((x, y), drag, _) in list(enumerate(draggable(chart)))[:3]:
            target, changes = (x + 2 * drag.x_step, y + 2 * drag.y_step), {}
            if not drag.edits(*target):
                # A room on a plan stops at its neighbour.
                target = (x - 2 * drag.x_step, y - 2 * drag.y_step)
            if not drag.edits(*target):
                continue
            for place, value in drag.edits(*target).items():
                if isinstance(place, str):
                    changes[place] = value
                else:
                    rows = changes.setdefault(
                        place[0], [dict(row) for row in calculator.completed({})[place[0]]]
                    )
                    rows[place[1]][place[2]] = value
            moved = draggable(calculator.run(calculator.changed({}, changes)).draw_charts()[number])[index][0]
            for step, wanted, reached in zip((drag.x_step, drag.y_step), target, moved, strict=True):
                assert not step or reached == pytest.approx(wanted, abs=0.6 * step), drag.label
