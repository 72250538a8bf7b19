"""Which sizes move together, and what else must follow when they do."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import exp, log

from checker.workflows.fix.finder import Variables
from checker.workflows.fix.variables import State, Variable

Team = Sequence[Variable]  # the first leads
_AMPLE_SHOULDER = 0.2  # of the smaller diameter


def _make_a_shoulder(one: Variable, other: Variable) -> bool:
    """Neighbours in a list, or a section and the diameter beside its notch."""
    return any(
        (a[-1], b[-1]) == ("diameter", "outer_diameter")
        or (len(a) == len(b) == 3 and a[::2] == b[::2] and isinstance(a[1], int) and b[1] in (a[1] - 1, a[1] + 1))
        for *_, a in one.fields
        for *_, b in other.fields
    )


def _reaching(variable: Variable, level: float) -> int:
    """The first size that reaches a level, or else the last."""
    sizes = variable.choices.sizes
    return next((index for index, size in enumerate(sizes) if size.level > level - 1e-9), len(sizes) - 1)


def setting(variables: Variables, state: State, variable: Variable, index: int) -> State:
    """With one variable set. Its value in other load cases keeps in proportion, and a shoulder keeps its height."""
    if index == variable.index(state):
        return state
    state, first = {**state, variable: index}, variable.fields[0]
    for other in variables.of(first.id):
        if other is not variable and (other.fields[0].id, other.fields[0].keys) == (first.id, first.keys):
            state[other] = _reaching(other, other.level({}) + variable.level(state) - variable.level({}))
    for other in variables.of(first.id) if variable.series.get("ordered") else ():
        if not other.series.get("ordered"):
            continue
        small, large = sorted((variable, other), key=lambda x: x.level({}))
        step = exp(large.level({})) - exp(small.level({}))
        if step > 0 and _make_a_shoulder(small, large):
            size = exp(small.level(state))
            if (least := _reaching(large, log(size + min(step, _AMPLE_SHOULDER * size)))) > large.index(state):
                state = dict(setting(variables, state, large, least))
    return {x: index for x, index in state.items() if index != x.choices.present}


def stepped(variables: Variables, state: State, team: Team, steps: int) -> State:
    """The leader moves by steps of its series, and the others in proportion."""
    moved = setting(variables, state, team[0], team[0].index(state) + steps)
    growth = team[0].level(moved) - team[0].level(state)
    for other in team[1:]:
        moved = setting(variables, moved, other, _reaching(other, other.level(state) + growth))
    return moved


def teams(variables: Sequence[Variable], state: State) -> Iterator[Team]:
    """Each alone, and each pair of equal sizes: where they limit each other, as a key and its hub do, one is no use."""
    yield from ((variable,) for variable in variables)
    for one, other in combinations((x for x in variables if x.is_length), 2):
        if one.owners & other.owners and one.level(state) == other.level(state):
            yield one, other


def large_teams(variables: Sequence[Variable]) -> Iterator[Team]:
    """For one component: each size with those that mate with it, and every length at once."""
    if mates := [x for x in variables if x.series.get("mates")]:
        yield from ((x, *mates) for x in variables if x not in mates and x.series.get("lightens"))
    if len(lengths := [x for x in variables if x.is_length]) > 1:
        yield lengths
