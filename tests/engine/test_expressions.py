"""The rule language: what an expression gives, and which are refused."""

from types import SimpleNamespace

import pytest

from checker import dimensions as dim
from checker.engine.expression import Expression
from checker.problems import Unreadable

NAMES = {
    "length": dim.LENGTH, "width": dim.LENGTH, "hub.length": dim.LENGTH, "oil": dim.TEMPERATURE,
    "rise": dim.TEMPERATURE_DIFFERENCE, "family": "text", "hub": "group",
}  # fmt: skip
GIVEN = {"length": 50.8, "width": 12.0, "rise": 20.0, "family": "steel"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("length == 2 in", True),
        ("length > 2in", False),
        ("length >= 4 mm*ratio + width * 3", False),  # 16 + 36 = 52
        ("1 cm < width < 0.5 in", True),
        ("sqrt(width ** 2 + (5 mm) ** 2) == 13 mm", True),
        ("min(length, width) == abs(-width) and max(length, width, 0) == length", True),
        ("floor(length / width) == ratio and ceil(log(exp(1.5))) == 2 and cos(pi) == -1", True),
        ("family == 'steel' and not family == '2 in'", True),
        ("given(hub.length) and hub.length > 0", False),
        ("not given(hub) or hub.length > 0", True),
        ("rise == 36 delta_degF", True),
        ("212 degF - 80 degC == rise", True),
        ("-40 degC == - 40 degF and min(-5 degC, 0 degC) > -6 degC", True),
        ("10 degC -10 degC == 0 K and length -5 mm < length", True),
        ("1K+(" * 40 + "rise" + ")" * 40 + " == 60 K", True),
    ],
)
def test_expression_is_evaluated(text, expected):
    expression = Expression(text, NAMES, {"ratio": (4.0, dim.NUMBER)})
    assert expression.evaluation()(SimpleNamespace(read=GIVEN.__getitem__, has=GIVEN.__contains__)) is expected


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("round(length) > 0", "not allowed"),
        ("length[0] > 0", "not allowed"),
        ("family.upper() == 'STEEL'", "not allowed"),
        ("(lambda: 1)() > 0", "not allowed"),
        ("(width if given(hub) else length) > 0", "not allowed"),
        ("family in ['steel']", "not allowed"),
        ("length // width > 1", "not allowed"),
        ("max(length, width, key=abs) > 0", "not allowed"),
        ("length.__class__ > 0", "unknown name"),
        ("lenght > 0", "unknown name 'lenght'"),
        ("given(hub.lenght)", "unknown name"),
        ("given(pi)", "not a constant"),
        ("length > 5 cubits", "not a known unit"),
        ("length > 50", "mixes"),
        ("length > 5 N", "mixes"),
        ("length + 1 > width", "mixes"),
        ("length * width > length", "mixes"),
        ("sin(length) > 0", "mixes"),
        ("oil > 0", "mixes"),
        ("rise < 20 degC", "mixes a temperature with a difference"),
        ("oil < oil + 20 degC", "adds two temperatures"),
        ("oil > -(10 degC)", "not allowed"),
        ("family > 'a'", "needs numbers"),
        ("hub > 0", "needs numbers"),
        ("2 ** length > 1", "power"),
        ("length", "not a condition"),
        ("length = width", "not an expression"),
        ("", "not an expression"),
        ("length + " * 50 + "width > 0", "longer than"),
        ("-" * 380 + "length < 0", "nested"),
    ],
)
def test_unsound_expression_is_refused_on_loading(text, reason):
    with pytest.raises(Unreadable, match=reason):
        Expression(text, NAMES, {})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1 deg <= 1/2 deg", "fraction"),
        ("1 mm > max(0,5 mm)", "decimal"),
        ("_1 > 5 mm", "underscore"),
        ("1 > 0and True", "runs a number into a word"),
    ],
)
def test_an_expression_that_would_be_misread_is_refused(text, words):
    with pytest.raises(Unreadable, match=words):
        Expression(text, {}, {})


def test_an_expression_takes_printed_signs():
    assert Expression("2 × 3 N/mm² ≥ 7 MPa − 1 MPa ≥ 6 MPa", {}, {}).evaluation()(None)
