"""Numbers, formulas and meanings as text, by the ordinary rules of rounding and of operator precedence."""

import ast
import math
import random

import pytest

from checker import dimensions as dim
from checker import notation


def typeset(source, **names):
    return notation.typeset(ast.parse(source, mode="eval").body, lambda name: names.get(name, name))


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (0, "0"),
        (-0.0, "0"),
        (0.008, "0.008"),
        (2 / 3, "0.6667"),
        (-47.5, "−47.5"),
        (12566.4, "12570"),
        (999_960, "1×10⁶"),
        (3.36e-7, "3.36×10⁻⁷"),
        (math.inf, "∞"),
    ],
)
def test_four_significant_figures(value, shown):
    assert notation.number(value) == shown


def test_a_number_of_any_size_reads_back_within_its_last_figure():
    generator = random.Random(1)
    digits = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
    for _ in range(500):
        value = generator.choice((-1, 1)) * 10 ** generator.uniform(-14, 14)
        assert float(notation.number(value).replace("×10", "e").translate(digits)) == pytest.approx(value, 5e-4, 0)


@pytest.mark.parametrize(
    ("value", "kind", "units", "shown"),
    [
        (0.008, dim.LENGTH, "SI", "8 µm"),
        (0.008, dim.LENGTH, "US", "0.000315 in"),
        (27750, dim.FORCE, "SI", "27.75 kN"),
        (273.15, dim.TEMPERATURE, "US", "32 °F"),
        (0.8, dim.TIME, "SI", "0.8 s"),
        (0.8, dim.TIME, "US", "0.8 s"),
        (1800, dim.TIME, "SI", "0.5 h"),
        (15, dim.SPEED, "SI", "900 rpm"),
        (math.pi / 6, dim.ANGLE, "SI", "30°"),
    ],
)
def test_quantities(value, kind, units, shown):
    assert notation.quantity(value, kind, units) == shown.replace(" ", "\u00a0")


@pytest.mark.parametrize(("margin", "shown"), [(0, "0 %"), (-0.1, "−10 %"), (-1e-6, "−0.0001 %"), (1.234, "+123 %")])
def test_a_margin_keeps_its_sign_and_is_zero_only_if_it_is(margin, shown):
    assert notation.percent(margin) == shown.replace(" ", "\u00a0")


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("(a * b) + (c)", "a × b + c"),
        ("a - (b - c)", "a − (b − c)"),
        ("a / (b * c)", "a / (b × c)"),
        ("a / b * c", "(a / b) × c"),
        ("(a ** b) ** c", "(a^{b})^{c}"),
        ("a ** b ** c", "a^{b^{c}}"),
        ("-(a + b)", "−(a + b)"),
        ("(-a) ** 2", "(−a)^{2}"),
        ("sqrt(a + b)", "√(a + b)"),
        ("log(a) + log10(b)", "ln(a) + log_{10}(b)"),
    ],
)
def test_only_the_brackets_that_are_needed(source, shown):
    assert typeset(source) == shown


def test_substituted_signs_and_units_are_bracketed():
    assert typeset("d ** 2", d="40\u00a0mm") == "(40\u00a0mm)^{2}"
    assert typeset("a - b", a="−1", b="−2") == "−1 − (−2)"
    assert typeset("1 + a * b", a="−2", b="3") == "1 + (−2 × 3)"


def test_printed_arithmetic_gives_the_same_answer():
    generator = random.Random(2)

    def expression(depth):
        if not depth:
            return generator.choice("abc")
        return f"({expression(depth - 1)} {generator.choice('+-*/')} {expression(generator.randrange(depth))})"

    for _ in range(300):
        source = expression(3)
        printed = typeset(source, a="−2.3", b="7.1", c="−0.9").replace("−", "-").replace("×", "*")
        try:
            wanted = eval(source, {"a": -2.3, "b": 7.1, "c": -0.9})
        except ZeroDivisionError:
            continue
        assert eval(printed) == pytest.approx(wanted), source


def test_plain_text_keeps_nested_powers_unambiguous():
    assert notation.plain("σ_{a}^{2} + 10^{10^{A − B_{1}}}") == "σa² + 10^(10^(A − B1))"


@pytest.mark.parametrize(
    ("meaning", "phrase"),
    [
        ("Spring index", "the spring index"),
        ("Hub's safety factor in shear", "the hub's safety factor in shear"),
        ("Von Mises stress", "the von Mises stress"),
        ("Sommerfeld number", "the Sommerfeld number"),
        ("Trumpler's least film", "Trumpler's least film"),
        ("Stress on the throat: shear in a fillet", "the stress on the throat"),
    ],
)
def test_a_meaning_fits_into_a_sentence(meaning, phrase):
    assert notation.in_sentence(meaning) == phrase
