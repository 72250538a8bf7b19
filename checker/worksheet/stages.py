"""A worksheet is a short list of stages. Each has a heading, and reads only inputs and the stages before it."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self, TypeVar, cast

from checker.worksheet.scope import Scope
from checker.worksheet.values import Value

if TYPE_CHECKING:
    from checker.worksheet.sheet import Worksheet


class Stage(Scope):
    """A subclass declares values. The first line of its docstring is its heading in the report."""

    heading: ClassVar[str] = ""

    def __init_subclass__(cls) -> None:
        cls.heading = (cls.__doc__ or "").strip().partition("\n")[0].rstrip(".") or cls.heading

    def __init__(self, sheet: "Worksheet", ordinal: int) -> None:
        self.sheet, self.ordinal = sheet, ordinal
        self.inputs, self.graph, self.cells = sheet.inputs, sheet.graph, sheet.cells
        self.worked, self.places = sheet.worked, sheet.places

    def on(self, other: "Worksheet") -> Self:
        """This stage of another sheet: of the same component in another load case, say."""
        return other.stage(type(self))


S = TypeVar("S", bound=Stage)
Stages = tuple[type[Stage], ...]


class _Earlier:
    def __init__(self, kind: type[Stage]) -> None:
        self.kind = kind

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, scope: Scope | None, owner: type) -> Any:
        if scope is None:
            return self
        stage = scope.__dict__[self.name] = scope.sheet.stage(self.kind)
        return stage


def uses(kind: type[S]) -> S:
    """Names an earlier stage, for its methods and its typed values: `geometry = uses(Geometry)`."""
    return cast(S, _Earlier(kind))


class ByStandard(NamedTuple):
    """The stages that rate a component, by the choices of its `standard`. The first is the default."""

    choices: Mapping[str, Stages]


Listed = tuple[type[Stage] | ByStandard, ...]


def _members(stage: type[Stage]) -> dict[str, Any]:
    return {name: item for base in reversed(stage.__mro__) for name, item in vars(base).items()}


class Plan:
    """The stages of one type under one standard. Raises TypeError if they are out of order or share a name."""

    def __init__(self, stages: Stages) -> None:
        self.stages = stages
        self.values: dict[str, Value[Any]] = {}
        self.places: dict[str, int] = {}
        for ordinal, stage in enumerate(stages):
            for name, item in _members(stage).items():
                if isinstance(item, _Earlier) and not any(issubclass(x, item.kind) for x in stages[:ordinal]):
                    raise TypeError(f"{stage.__name__} uses {item.kind.__name__}, which does not come before it")
                if isinstance(item, Value):
                    if name in self.values:
                        raise TypeError(f"{stage.__name__} and an earlier stage both declare {name}")
                    self.values[name], self.places[name] = item, ordinal
        self.ordinals = {kind: ordinal for ordinal, stage in enumerate(stages) for kind in stage.__mro__}
        self.symbols = {name: value.symbol for name, value in self.values.items()}


def plans(listed: Listed, refinements: Stages) -> dict[str, Plan]:
    """By standard, the default first; under "" if there is no choice. A refinement takes the place of its base."""

    def under(standard: str) -> Iterator[type[Stage]]:
        for entry in listed:
            for stage in entry.choices[standard] if isinstance(entry, ByStandard) else [entry]:
                yield next((refined for refined in refinements if issubclass(refined, stage)), stage)

    standards = next((entry.choices for entry in listed if isinstance(entry, ByStandard)), [""])
    found = {standard: Plan(tuple(under(standard))) for standard in standards}
    for plan in found.values():  # another standard's value is placed beyond the last stage
        plan.places |= {x: len(plan.stages) for other in found.values() for x in other.values if x not in plan.values}
    return found
