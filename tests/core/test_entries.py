"""Units and arithmetic in a number field."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import constants

from calc import Refusal, run
from calc.core import Number, T


def read(typed, unit):
    return Number(T("x", "x"), "", unit, min=-1e12, max=1e12).parse(typed, "en")


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("1,5 kW", "W", 1500),
        ("2000 W", "kW", 2),
        ("2 000W", "kW", 2),
        ("3 bar", "kPa", 300),
        ("100 l/s", "m³/h", 360),
        ("0,8 m3", "l", 800),
        ("80 GJ", "MWh", 80 / 3.6),
        ("130 °F", "°C", constants.convert_temperature(130, "F", "C")),
        ("293,15 K", "°C", 20),
        ("18 °F", "K", 10),
        ("10 °C", "K", 10),
        ("7000 cfm", "m³/h", 7000 * constants.foot**3 * 60),
        ("12000 Btu/h", "W", 12_000 * constants.Btu / 3600),
        ("30 psi", "kPa", 30 * constants.psi / 1000),
        ("2 m H2O", "Pa", 2000 * constants.g),
        ("0,5 1/h", "1/h", 0.5),
        ("0,5/h", "1/h", 0.5),
        ("0.24 W/m2K", "W/(m²·K)", 0.24),
        ("4,18 kJ/(kg·K)", "J/(kg·K)", 4180),
        ("10 %", "", 0.1),
        ("3,2*4,5", "m²", 14.4),
        ("(3*2,8+1) m", "mm", 9400),
        ("=2+3*4", "", 14),
        ("−(1+2)/4", "", -0.75),
        ("10-2-1,5", "", 6.5),
        ("1e-3*2", "", 0.002),
        ("2*0,05", "", 0.1),
    ],
)
def test_an_entry_means_what_it_says(typed, unit, expected):
    assert read(typed, unit) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    "typed",
    [
        "2**99",
        "1/0",
        "(1",
        "1)",
        "3 m + 2 m",
        "__import__('os')",
        "2024-01-05",
        "70/55/20",
        "1e308*10",
        "1 5",
        "5 furlongs",
        "(" * 500,
    ],
)
def test_other_entries_are_refused(typed):
    with pytest.raises(Refusal, match=r"not a number|out of range"):
        read(typed, "m")


def test_a_unit_of_another_kind_is_refused_by_name():
    with pytest.raises(Refusal, match="“kg” is a unit of another kind and cannot be converted to kW"):
        read("5 kg", "kW")


@settings(max_examples=1500, derandomize=True, deadline=None)
@given(
    st.text("0123456789.,+-*/() eEkWm°CF3²−=^_h", max_size=30) | st.text(max_size=200),
    st.sampled_from(["", "°C", "K", "kW", "m³/h"]),
)
def test_any_text_gives_a_finite_number_or_a_refusal(typed, unit):
    with contextlib.suppress(Refusal):
        assert abs(read(typed, unit)) <= 1e12


SUMS = st.recursive(
    st.integers(1, 99).map(lambda n: (str(n), float(n))),
    lambda inner: st.tuples(inner, st.sampled_from("+-*"), inner).map(
        lambda t: (
            f"({t[0][0]}{t[1]}{t[2][0]})",
            {"+": t[0][1] + t[2][1], "-": t[0][1] - t[2][1], "*": t[0][1] * t[2][1]}[t[1]],
        )
    ),
    max_leaves=5,
)


@settings(derandomize=True, deadline=None)
@given(SUMS)
def test_sums_are_worked_out(case):
    assert read(case[0], "") == case[1]


def test_cells_take_units_too():
    layers = [{"name": "a", "thickness": "30 cm", "conductivity": "0,3*2"}]
    assert run("u-value", layers=layers).resistance == pytest.approx(0.5)


def test_all_bad_cells_are_reported_at_once():
    rooms = [{"name": "a", "floor_area": "?", "volume": 30}, {"name": "a", "floor_area": 1, "volume": -1}]
    elements = [{"room": name, "name": "wall", "area": 1, "u_value": 1} for name in "abc"]
    with pytest.raises(Refusal) as refusal:
        run("room-heat-loss", rooms=rooms, elements=elements)
    assert [(item.input, item.row, item.column) for item in refusal.value.problems] == [
        ("rooms", 1, "floor_area"),
        ("rooms", 2, "volume"),
        ("rooms", 2, "name"),
        ("elements", 2, "room"),
        ("elements", 3, "room"),
    ]
