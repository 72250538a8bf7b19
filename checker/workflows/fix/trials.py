"""Reviews of a design with some of its values changed, each made once and paid for from a budget."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from math import inf

from checker.engine.analysis import Analysis, worst_findings
from checker.engine.finding import Finding, Status, margin_of, owner_of
from checker.engine.tolerances import at_corner, at_worst
from checker.mechanics.formula import TOLERANCE
from checker.reading.model import Design
from checker.workflows.fix.variables import State
from checker.workflows.fix.variants import Variants

Findings = Mapping[tuple[str, str], Finding]  # by component and rule
Read = frozenset[tuple[str, str]]  # fields, each with its component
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
        if new is old:
            return False
        if old and not old.detail.compared:
            return bool(new.detail.compared) and new.status is not Status.PASS
        return standing(new) < least_standing(old)

    dodged = [old for check, old in before.items() if old.status is Status.FAIL and check not in after]
    return dodged + [finding for check, finding in after.items() if is_worse(before.get(check), finding)]


def _within(state: State, read: Read) -> object:
    return frozenset(entry for entry in state.items() if entry[0].is_among(read))


class Trials:
    """Waivers play no part: a waived check is simply a broken one, which must get no worse."""

    def __init__(self, design: Design, analysis: Analysis, budget: int) -> None:
        """`analysis` is of this design, and what it has worked out is kept."""
        self.design, self.budget, self.count = design, budget, 0
        analysis.revise(design)
        self._whole, self._analyses = analysis, dict[frozenset[str], Analysis]()
        self._sheets = Counter(x.name.partition("/")[0] for x in analysis.review().sheets)
        self._variants = Variants(design)
        self._reviews: dict[object, Findings | None] = {}
        self._glances: dict[object, dict[Read, dict[object, float]]] = defaultdict(dict)

    def spend(self, worksheets: int) -> None:
        self.budget -= worksheets
        self.count += 1
        if self.budget < 0:
            raise Spent

    def analysis(self, group: frozenset[str], design: Design) -> Analysis:
        """Of a variant of connected components."""
        if group not in self._analyses:
            self._analyses[group] = self._whole.narrowed(group)
        self._analyses[group].revise(design)
        return self._analyses[group]

    def _worst(self, findings: Sequence[Finding]) -> Findings:
        return {key(finding): finding for finding in worst_findings(findings, len(self.design.load_cases))}

    def _review(self, state: State, group: frozenset[str]) -> Findings | None:
        question = frozenset(entry for entry in state.items() if entry[0].owners & group), group
        if question not in self._reviews:
            self.spend(_READING)
            self._reviews[question] = None
            if design := self._variants.of(state, group):
                analysis = self.analysis(group, design)
                if not (outcome := analysis.review(is_brief=True)).refusals:
                    tolerances = sum(component.tolerances for component in design.components)
                    self.budget -= len(outcome.sheets) * (1 + _RUNS_A_TOLERANCE * tolerances)
                    self._reviews[question] = self._worst(at_worst(analysis, outcome.findings, is_brief=True))
        return self._reviews[question]

    def glance(self, state: State, finding: Finding) -> float:
        """A check's standing at the corner where it was worst, with nothing else worked out. Quick, and no proof.

        It costs nothing if it differs from an earlier glance only in sizes that the check did not read.
        """
        corner = finding.detail.worst_case.corner if finding.detail.worst_case else ()
        earlier, group = self._glances[key(finding), corner], self.design.groups[owner_of(finding)]
        for read, standings in earlier.items():
            if (known := standings.get(_within(state, read))) is not None:
                return known
        self.spend(_READING)
        if not (design := self._variants.of(state, group)):
            return -inf
        outcome = self.analysis(group, at_corner(design, corner) if corner else design).check(*key(finding))
        self.budget -= self._sheets[owner_of(finding)]
        now = -inf if outcome.refusals else standing(self._worst(outcome.findings).get(key(finding)))
        read = frozenset(outcome.work.inputs())
        earlier.setdefault(read, {})[_within(state, read)] = now
        return now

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
