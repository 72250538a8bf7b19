"""The working as text. A step is typeset from the code that computed it."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from checker import notation
from checker.dimensions import (
    FORCE,
    KINEMATIC_VISCOSITY,
    LENGTH,
    SPEED,
    STRESS,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    VISCOSITY,
    Dimension,
)
from checker.worksheet import Derived, Step

_WORKING_UNITS = {LENGTH: "mm", FORCE: "N", STRESS: "MPa", SPEED: "rev/s"}
_WORKING_UNITS |= {TEMPERATURE: "K", TEMPERATURE_DIFFERENCE: "K", KINEMATIC_VISCOSITY: "mm²/s", VISCOSITY: "MPa·s"}


class StepText(NamedTuple):
    symbol: str
    formula: str  # empty for a look-up or a solver
    substituted: str  # for those, where the figure came from or what the solver was given
    result: str


def _working_unit(kind: Dimension) -> str:
    return _WORKING_UNITS.get(kind, "units of N, mm and s")


def _argument(given: Any, kind: Dimension, units: str, fit: bool) -> str:
    if isinstance(given, int | float):
        # A fit's constants hold in one unit only, so its arguments print bare and in that unit.
        if fit:
            return notation.number(given)
        # Speeds go in as rev/s: with rpm the printed arithmetic would be out by 60.
        return notation.quantity(given, kind, units, unit=_WORKING_UNITS[SPEED] if kind is SPEED else "")
    if isinstance(given, tuple | list):
        shown = [_argument(item, kind, units, fit) for item in given[:12]]
        return f"({', '.join(shown)}{', …' if len(given) > 12 else ''})"
    return str(given) if isinstance(given, str) else "as above"


def step_text(step: Step, units: str) -> StepText:
    symbol, result = notation.symbol(step.symbol), notation.quantity(step.result, step.dimension, units)
    if not (formula := step.formula):
        return StepText(symbol, "", step.note, result)
    is_bare = formula.fit and formula.expression is not None
    symbols, numbers = {}, {}
    for (name, kind), given, own in zip(formula.parameters.items(), step.arguments, step.symbols, strict=False):
        symbols[name], numbers[name] = notation.symbol(own or name), _argument(given, kind, units, is_bare)
    if formula.expression is None:
        given = ", ".join(f"{symbols[name]} = {numbers[name]}" for name in symbols if numbers[name] != "as above")
        return StepText(symbol, "", f"from {given}" if given else "solved", result)

    def constant(name: str) -> str:
        return notation.number(formula.function.__globals__[name])

    written = notation.typeset(formula.expression, lambda name: symbols.get(name) or constant(name), "·")
    substituted = notation.typeset(formula.expression, lambda name: numbers.get(name) or constant(name))
    measured = [(symbols[name], kind) for name, kind in formula.parameters.items() if kind.si and name in symbols]
    if is_bare and measured:
        if step.dimension.si and not result.startswith(f"{notation.number(step.result)}\u00a0"):
            substituted += f" = {notation.number(step.result)}\u00a0{_working_unit(step.dimension)}"
        substituted += ", with " + ", ".join(f"{name} in {_working_unit(kind)}" for name, kind in measured)
    return StepText(symbol, written, substituted, result)


def by_origin(inputs: Iterable[Derived], units: str) -> dict[str, list[tuple[str, str]]]:
    """Each derived input's field and figure, under where it came from."""
    origins: dict[str, list[tuple[str, str]]] = {}
    for field, result, kind, origin in inputs:
        origins.setdefault(origin, []).append((field, notation.quantity(result, kind, units) if kind else result))
    return origins
