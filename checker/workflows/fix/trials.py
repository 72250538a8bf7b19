"""Reviews of a design with some of its values changed, each made once and paid for from a budget."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from math import inf

from checker.engine.analysis import Analysis, worst_findings
from checker.engine.finding import Finding, Status, margin_of, owner_of
from checker.engine.tolerances import at_corner, at_worst
from checker.mechanics.formula import TOLERANCE
from checker.reading.design import read_design
from checker.reading.model import Design
from checker.units import Toleranced
from checker.workflows.fix.finder import with_value
from checker.workflows.fix.variables import State

Findings = Mapping[tuple[str, str], Finding]  # by component and rule
_READING = 2  # as much work as this many worksheets
_RUNS_A_TOLERANCE = 8


class Spent(Exception):
    """The search has reached its limit."""


def key(finding: Finding) -> tuple[str, str]:
    return finding.component, finding.rule


def standing(finding: Finding | None) -> float:
    """The margin, made to say how near a rule is to holding where it has none. A rule switched off is not met."""
    if not finding or not finding.detail.compared:
        return -inf
    actual, sign, limit, *_ = finding.detail.compared
    if sign == "==" and finding.status is not Status.PASS:
        return -abs(actual - limit) / (abs(limit) or 1)
    return margin_of(finding)


def least_standing(before: Finding | None) -> float:
    """What a change must leave of a check: a pass, or if it was not one, no less than it had."""
    return min(0, standing(before) - TOLERANCE) if before and before.status is not Status.PASS else 0


def worsened(before: Findings, after: Findings) -> list[Finding]:
    """A check that could not be made before has nothing to lose, unless it is now seen to be broken."""

    def is_worse(old: Finding | None, new: Finding) -> bool:
        if old and not old.detail.compared:
            return bool(new.detail.compared) and new.status is not Status.PASS
        return standing(new) < least_standing(old)

    dodged = [old for check, old in before.items() if old.status is Status.FAIL and check not in after]
    return dodged + [finding for check, finding in after.items() if is_worse(before.get(check), finding)]


class Trials:
    """Waivers play no part: a waived check is simply a broken one, which must get no worse."""

    def __init__(self, design: Design, analysis: Analysis, budget: int) -> None:
        """`analysis` is of this design, and what it has worked out is kept."""
        self.design, self.budget, self.count = design, budget, 0
        self.known: dict[object, Findings | None] = {}
        self._whole, self._analyses = analysis, dict[frozenset[str], Analysis]()

    def analysis(self, group: frozenset[str], design: Design) -> Analysis:
        """Of a variant of connected components."""
        if group not in self._analyses:
            self._analyses[group] = self._whole.narrowed(group)
        self._analyses[group].revise(design)
        return self._analyses[group]

    def spend(self, worksheets: int) -> None:
        self.budget -= worksheets
        self.count += 1
        if self.budget < 0:
            raise Spent

    def _changed(self, state: State, group: frozenset[str]) -> Design | None:
        """None if the changes make it invalid."""
        design, document = self.design.only(group), self.design.document
        if not (fields := {at: x.typed(index) for x, index in state.items() for at in x.fields if at.id in group}):
            return design
        data, typed = document.data, {field.path: text for field, text in fields.items()}
        for path, text in typed.items():
            data = with_value(data, path, text)
        document = replace(document, data=data, typed=document.typed | typed, problems=[])
        ids = {field.id for field in fields}
        cases = read_design(document, only={int(x.path[1]) for x in design.components if x.id in ids}).load_cases
        new = {(component.id, case.name): component for case in cases for component in case.components}
        return None if document.problems else design.varied(lambda old, case: new.get((old.id, case), old))

    def _review(self, state: State, group: frozenset[str], check: Finding | None = None) -> Findings | None:
        """Of every check, or of one at the corner where it was worst."""
        corner = check.detail.worst_case.corner if check and check.detail.worst_case else ()
        own = frozenset(entry for entry in state.items() if entry[0].owners & group)
        if (question := (own, group, check and key(check), corner)) not in self.known:
            self.spend(_READING)
            design, found = self._changed(state, group), None
            if design:
                analysis = self.analysis(group, at_corner(design, corner) if corner else design)
                outcome = analysis.check(*key(check)) if check else analysis.review(is_brief=True)
                if not outcome.refusals:
                    tolerances = sum(type(x) is Toleranced for c in design.components for x in c.inputs.values())
                    self.budget -= len(outcome.sheets) * (1 if check else 1 + _RUNS_A_TOLERANCE * tolerances)
                    findings = outcome.findings if check else at_worst(analysis, outcome.findings, is_brief=True)
                    found = {key(finding): finding for finding in worst_findings(findings, len(design.load_cases))}
            self.known[question] = found
        return self.known[question]

    def glance(self, state: State, finding: Finding) -> float:
        """A check's standing, with nothing else worked out. Quick, and no proof."""
        found = self._review(state, self.design.groups[owner_of(finding)], finding)
        return -inf if found is None else standing(found.get(key(finding)))

    def findings(self, state: State, ids: Iterable[str]) -> Findings | None:
        """Every finding on these components and on all that are connected to them; None if the design is refused."""
        found: dict[tuple[str, str], Finding] = {}
        for group in dict.fromkeys(self.design.groups[id] for id in sorted(ids)):
            if (own := self._review(state, group)) is None:
                return None
            found |= own
        return found

    def harm(self, before: State, after: State) -> list[Finding] | None:
        """The findings that are worse after a change than before it; None if the design is refused."""
        ids = {id for x in {*before, *after} if x.index(before) != x.index(after) for id in x.owners}
        new = self.findings(after, ids)
        return None if new is None else worsened(self.findings(before, ids) or {}, new)
