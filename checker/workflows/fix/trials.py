"""Reviews of a design with some of its values changed, each made once and paid for from a budget."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence, Set
from math import inf

from checker.engine.analysis import Analysis, worst_findings
from checker.engine.finding import Finding, Setting, Status, margin_of, owner_of
from checker.engine.tolerances import at_corner, at_worst
from checker.mechanics.formula import TOLERANCE
from checker.reading.model import Design
from checker.workflows.fix.variables import State
from checker.workflows.fix.variants import Variants

Key = tuple[str, str]  # a component and a rule
Findings = Mapping[Key, Finding]
Read = frozenset[tuple[str, str]]  # fields, each with its component
_READING = 2  # as much work as this many worksheets
_RUNS_A_TOLERANCE = 8


class Spent(Exception):
    """The search has reached its limit."""


def key(finding: Finding) -> Key:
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


def _within(state: State, ids: Set[str]) -> object:
    return frozenset(entry for entry in state.items() if entry[0].owners & ids)


def _among(state: State, read: Read) -> object:
    return frozenset(entry for entry in state.items() if entry[0].is_among(read))


class Trials:
    """Waivers play no part: a waived check is simply a broken one, which must get no worse."""

    def __init__(self, design: Design, analysis: Analysis, budget: int) -> None:
        """`analysis` is of this design, and what it has worked out is kept."""
        self.design, self.budget, self.count = design, budget, 0
        analysis.revise(design)
        self._whole, self._analyses = analysis, dict[frozenset[str], Analysis]()
        self.variants = Variants(design)
        self._counts: dict[frozenset[str], Counter[str]] = {}
        self._reviews: dict[object, Findings | None] = {}
        self._paid: set[object] = set()
        self._refused: dict[object, bool] = {}
        self._standings: dict[object, dict[Read, dict[object, float]]] = defaultdict(dict)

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

    def sheets(self, group: frozenset[str]) -> Counter[str]:
        """How many worksheets each component has."""
        if group not in self._counts:
            sheets = self.analysis(group, self.variants.only(group)).review(is_brief=True).sheets
            self._counts[group] = Counter(sheet.name.partition("/")[0] for sheet in sheets)
        return self._counts[group]

    def _worst(self, findings: Sequence[Finding]) -> Findings:
        return {key(finding): finding for finding in worst_findings(findings, len(self.design.load_cases))}

    def _pay(self, question: object, worksheets: int) -> None:
        if question not in self._paid:
            self.spend(_READING)
            self.budget -= worksheets
            self._paid.add(question)

    def _review(self, state: State, group: frozenset[str], only: frozenset[str] = frozenset()) -> Findings | None:
        """The price is that of the whole group, however much of it is asked for."""
        question = _within(state, group), group
        if (question, only) not in self._reviews:
            found, design = None, self.variants.of(state, group)
            tolerances = self.variants.only(group).tolerances
            self._pay(question, self.sheets(group).total() * (1 + _RUNS_A_TOLERANCE * tolerances) if design else 0)
            if design:
                analysis = self.analysis(group, design)
                if not (outcome := analysis.review(only, is_brief=True)).refusals:
                    found = self._worst(at_worst(analysis, outcome.findings, is_brief=True))
            self._reviews[question, only] = found
        return self._reviews[question, only]

    def _without_parts(self, group: frozenset[str]) -> frozenset[str]:
        """The components that are soon reviewed."""
        return frozenset(id for id, count in self.sheets(group).items() if count == len(self.design.load_cases))

    def _glanced(self, state: State, finding: Finding, corner: tuple[Setting, ...]) -> Analysis | None:
        """Paid for once, however many of a component's checks ask."""
        id, group = owner_of(finding), self.design.groups[owner_of(finding)]
        self._pay((_within(state, group), id, corner), self.sheets(group)[id])
        design = self.variants.of(state, group)
        return self.analysis(group, at_corner(design, corner) if corner else design) if design else None

    def glance(self, state: State, finding: Finding) -> float:
        """A check's standing at the corner where it was worst, with little else worked out. Quick, and no proof.

        It costs nothing if it differs from an earlier glance only in sizes that the check did not read.
        """
        id, corner = owner_of(finding), finding.detail.worst_case.corner if finding.detail.worst_case else ()
        earlier = self._standings[key(finding), corner]
        now = next((known[x] for read, known in earlier.items() if (x := _among(state, read)) in known), None)
        if now is None:
            if not (analysis := self._glanced(state, finding, corner)):
                return -inf
            outcome = analysis.check(*key(finding))
            now = -inf if outcome.refusals else standing(self._worst(outcome.findings).get(key(finding)))
            read = frozenset(outcome.work.inputs())
            earlier.setdefault(read, {})[_among(state, read)] = now
        if now == standing(finding) or id not in self._without_parts(self.design.groups[id]):
            return now
        # The search need not go on through sizes that it refuses.
        if (question := (_within(state, {id}), id, corner)) not in self._refused:
            analysis = self._glanced(state, finding, corner)
            self._refused[question] = not analysis or bool(analysis.review([id], is_brief=True).refusals)
        return -inf if self._refused[question] else now

    def findings(self, state: State, ids: Iterable[str]) -> Findings | None:
        """Every finding on these components and on all that are connected to them; None if the design is refused."""
        found: dict[Key, Finding] = {}
        for group in dict.fromkeys(self.design.groups[id] for id in sorted(ids)):
            if (own := self._review(state, group)) is None:
                return None
            found |= own
        return found

    def early_harm(self, before: State, after: State, id: str) -> list[Finding]:
        """Some of the harm to the components connected to one, if any can be seen without working out a shaft."""
        group = self.design.groups[id]
        only, design = self._without_parts(group), self.variants.only(group)
        if not only or only == group or design.tolerances:
            return []
        old, new = self._review(before, group) or {}, self._review(after, group, only)
        return worsened({check: x for check, x in old.items() if owner_of(x) in only}, new) if new else []

    def harm(self, before: State, after: State) -> list[Finding] | None:
        """The findings that are worse after a change than before it; None if the design is refused."""
        ids = {id for x in {*before, *after} if x.index(before) != x.index(after) for id in x.owners}
        new = self.findings(after, ids)
        return None if new is None else worsened(self.findings(before, ids) or {}, new)
