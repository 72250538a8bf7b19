"""Spares many like components the values that they share: a register's rows often have one material and finish."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from checker.engine.analysis import Analysis
from checker.machine import Element
from checker.worksheet import Stage, memo

_FEWEST = 4  # of a kind, to be worth a review that tracks what each value reads
_MOST_KINDS = 256

Known = dict[int, dict[str, Any]]  # results by the place of their stage


def _resting_on(fields: set[str], analysis: Analysis) -> Known:
    """The plain results of its one component that read no other input."""
    tracked = Analysis(analysis.design, analysis.profile)
    known: Known = defaultdict(dict)
    for key, cell in tracked.review(is_brief=True).sheets[0].cells.items():
        is_plain = isinstance(key, memo) and isinstance(cell.result, float | bool | str) and not cell.refusals
        if is_plain and isinstance(stage := cell.arguments[0], Stage) and {x for _, x in cell.inputs()} <= fields:
            known[stage.ordinal][key.name] = cell.result  # type: ignore[attr-defined]
    return known


def _sheet(analysis: Analysis) -> Element:
    return next(iter(analysis.assemblies[0].sheets.values()))


class Alike:
    """For untracked analyses of one component each, all under one profile, method and system of units."""

    def __init__(self) -> None:
        self._known: dict[object, Known] = {}

    def share(self, analyses: Sequence[Analysis]) -> None:
        kinds: dict[object, list[Analysis]] = defaultdict(list)
        for analysis in analyses:
            for sheet in analysis.assemblies[0].sheets.values():
                kinds[(*sheet.inputs, *[x for x in sheet.inputs.values() if type(x) is str])].append(analysis)
        for kind, own in kinds.items():
            if len(own) < _FEWEST:
                continue
            sheets = list(map(_sheet, own))
            columns = zip(sheets[0].inputs, *(sheet.inputs.values() for sheet in sheets), strict=True)
            same = {field: first for field, first, *rest in columns if rest.count(first) == len(rest)}
            if (key := (kind, *same.items())) not in self._known:
                if len(self._known) >= _MOST_KINDS:
                    continue
                self._known[key] = _resting_on(set(same), own[0])
            for ordinal, results in self._known[key].items():
                for sheet in sheets:
                    sheet.worked[ordinal].__dict__.update(results)
