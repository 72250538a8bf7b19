"""Results that are worked out when first read. One that cannot be raises Blocked, which stops only its readers."""

from collections.abc import Callable
from typing import Any, Generic, Self, TypeVar, overload

from checker.dimensions import dimension_of
from checker.mechanics.formula import Formula
from checker.problems import OutOfRange
from checker.worksheet.graph import Cell
from checker.worksheet.inputs import Impossible
from checker.worksheet.scope import Scope, Step

T = TypeVar("T")


class memo(Generic[T]):
    """Makes a method a result that is kept until something that it read changes. Nobody may alter it."""

    def __init__(self, method: Callable[[Any], T]) -> None:
        self.work_out = method

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, scope: None, owner: type) -> Self: ...
    @overload
    def __get__(self, scope: Scope, owner: type) -> T: ...
    def __get__(self, scope: Scope | None, owner: type) -> Any:
        if scope is None:
            return self
        if not scope.graph.tracks:
            result = scope.__dict__[self.name] = self.work_out(scope)
            return result
        if (cell := scope.cells.get(self)) is None:
            cell = scope.cells[self] = Cell(scope.graph, self.work_out, (scope,))
        return cell.get()


class Value(memo[T]):
    """A result with a name that rules and the result's reader can use."""

    def __init__(self, work: Callable[[Any], T], symbol: str, meaning: str, returns: Any, given: str | None) -> None:
        super().__init__(self._worked_out)
        self.work, self.symbol, self.meaning, self.returns, self.given = work, symbol, meaning, returns, given
        self.dimension = None if returns in (bool, str) else dimension_of(returns)

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name
        self.given = name if self.given == "" else self.given

    def _worked_out(self, stage: Scope) -> Any:
        sheet, given = stage.sheet, self.given
        if sheet.parent and self.name in sheet.shared:
            return sheet.parent.read(self.name)
        try:
            result = (
                stage.stated(given) if given and (given in stage.inputs or given in sheet.links) else self.work(stage)
            )
        except Impossible as reason:
            sheet.refuse(reason)
            raise
        if result != result:
            raise OutOfRange(f"{self.meaning} is not a number for these inputs")
        if stage.graph.records:
            self._record(stage, result)
        return result

    def _record(self, stage: Scope, result: Any) -> None:
        """The step that gave the result, if there was one, takes this value's name."""
        cell = stage.graph.reader
        how: tuple[Any, ...] = None, (), (), ""
        for index in range(len(cell.notes) - 1, -1, -1):
            _, author, line = cell.notes[index]
            if type(line) is Step and author.sheet is stage.sheet:
                if line.result is result:
                    how, cell.notes = line[4:8], cell.notes[:index] + cell.notes[index + 1 :]
                break
        if self.dimension is not None:
            stage.record(Step._make((self.symbol, self.meaning, result, self.dimension, *how, self.name, "")))


def value(symbol: str = "", *, given: str | None = "") -> Callable[[Callable[[Any], T]], Value[T]]:
    """Makes a method a value. Its annotation gives the dimension (or bool, or str) and its docstring the meaning.

    If the user gives the field of the same name, or the field named by `given`, that is used instead. With
    `given=None` the method always runs.
    """

    def declare(method: Callable[[Any], T]) -> Value[T]:
        meaning = (method.__doc__ or "").strip().partition("\n")[0].rstrip(".")
        return Value(method, symbol, meaning, method.__annotations__["return"], given)

    return declare


def step(formula: Formula[...], *arguments: str, symbol: str = "", meaning: str = "", given: str = "") -> Value[float]:
    """A value that is one formula applied to named values, inputs or `method.` constants."""
    return Value(
        lambda stage: stage.work(formula, *arguments),
        symbol or formula.symbol,
        meaning or formula.meaning,
        formula.function.__annotations__["return"],
        given,
    )
