"""Which inputs move a margin most, found by changing each a little."""

from collections.abc import Iterator, Sequence
from math import isfinite

from checker.dimensions import MOMENT, NUMBER, POWER, SPEED, TEMPERATURE
from checker.engine.analysis import Outcome
from checker.engine.finding import Finding, Influence, Setting, margin_of
from checker.reading import schemas
from checker.reading.model import Design, whole_load
from checker.workflows.fix.trials import Trials

_SLIGHTEST = 1e-4


def _nudges(design: Design, id: str) -> Iterator[tuple[Setting, str]]:
    """A component's own quantities, and whatever drives the components that it is connected to."""
    for component in design.load_cases[0].components:
        for field, number in component.numbers.items():
            if not number or field.startswith("design_factor"):
                continue
            schema = schemas.field_schema(component.type, field)
            kind = schemas.dimension(schema) or NUMBER
            if component.id == id or kind in (POWER, SPEED, MOMENT):
                new, step = number * 1.01, "+1\u00a0%"
                if kind is TEMPERATURE or "integer" in schemas.types_of(schema):
                    new, step = number + 1, "+1\u00a0K" if kind is TEMPERATURE else "+1"
                yield Setting(component.id, field, new, kind), step


def _nudged(design: Design, setting: Setting, load_case: str) -> Design:
    change = {setting.field: setting.number}
    return design.varied(
        lambda old, case: old.varied(change if (old.id, case) == (setting.component, load_case) else {})
    )


def influences(trials: Trials, id: str, findings: Sequence[Finding]) -> list[list[Influence]]:
    """For findings on one component under one load case, each finding's influences, greatest first."""
    whole = trials.design.only(trials.design.groups[id])
    case = next(case for case in whole.load_cases if case.name == findings[0].load_case)
    found: list[list[Influence]] = [[] for _ in findings]
    group = trials.design.groups[id]

    def checked(design: Design) -> list[Outcome]:
        return [trials.analysis(group, design).check(x.component, x.rule, case.name) for x in findings]

    read = {(owner, whole_load(field)) for outcome in checked(whole) for owner, field in outcome.work.inputs()}
    for setting, step in _nudges(Design(whole.document, whole.settings, (case,)), id):
        if (setting.component, whole_load(setting.field)) not in read:
            continue
        after = [x for outcome in checked(_nudged(whole, setting, case.name)) for x in outcome.findings]
        trials.spend(len(after))
        margins = {(x.component, x.rule): margin_of(x) for x in after}
        for finding, own in zip(findings, found, strict=True):
            effect = margins.get((finding.component, finding.rule), margin_of(finding)) - margin_of(finding)
            own += [Influence(setting, effect, step)] if isfinite(effect) and abs(effect) > _SLIGHTEST else []
    return [sorted(own, key=lambda influence: -round(abs(influence.effect), 9)) for own in found]
