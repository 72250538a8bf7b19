"""One component's pages: inputs, assumptions, working, figures and checks."""

from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest

from reportlab.platypus import CondPageBreak, Flowable, KeepTogether, Spacer

from checker.engine.finding import Finding, Status
from checker.render import wording
from checker.render.chapters import Chapter
from checker.render.pdf.plot import draw
from checker.render.pdf.text import BRIEF, identifier, maths, text, width_of
from checker.render.pdf.widgets import BADGE_WIDTH, Bookmark, badge, table
from checker.render.working import by_origin, step_text
from checker.worksheet import Derived, Step
from checker.worksheet.figures import Figure


def _inputs(inputs: Sequence[tuple[str, str]], width: float) -> Flowable:
    """Short entries go two to a row."""
    rows: list[list[object]] = []
    spans = []
    for is_long, entries in groupby(inputs, lambda entry: len(entry[1]) > 34):
        cells = [[identifier(name, "body", "muted"), text(given)] for name, given in entries]
        if is_long:
            spans += [("SPAN", (1, row), (-1, row)) for row, _ in enumerate(cells, len(rows) + 1)]
        pairs = zip_longest(cells, []) if is_long else zip_longest(cells[::2], cells[1::2])
        rows += [[*first, *(second or ["", ""])] for first, second in pairs]
    return table(rows, [width * share for share in (0.22, 0.28, 0.22, 0.28)], extra=spans, title="Inputs as given")


def _derived(inputs: Sequence[Derived], units: str, width: float) -> Flowable:
    rows = [
        [text(f"From {origin}", "small"), text(";  ".join(f"{field}\u00a0=\u00a0{shown}" for field, shown in given))]
        for origin, given in by_origin(inputs, units).items()
    ]
    return table(rows, [130, width - 130])


def _working(steps: Sequence[Step], units: str, width: float, title: str) -> Flowable:
    lines = [step_text(step, units) for step in steps]
    symbols = min(90, max(42, *(width_of(line.symbol) for line in lines)))
    results = min(110, max(60, *(width_of(line.result) for line in lines)))
    room = width - 130 - symbols - results
    rows, styles, heading = list[list[object]](), list[tuple[object, ...]](), ""
    for step, (symbol, formula, substituted, result) in zip(steps, lines, strict=True):
        if step.heading != heading:
            heading, at = step.heading, len(rows) + 2 * bool(title)
            styles += [("SPAN", (0, at), (-1, at)), ("NOSPLIT", (0, at), (-1, at + 1))]
            rows.append([text(heading, "strong"), "", "", ""])
        if not formula:
            how = text(substituted, "small") if step.note else maths(substituted, name="small")
        elif width_of(f"{formula} = {substituted}") <= room:
            how = maths(f"{formula} = {substituted}")
        else:
            how = maths(formula, f"= {substituted}")
        rows.append([text(step.meaning, "small"), maths(symbol), how, text(result, "number")])
    header = ("Quantity", "Symbol", "Formula and numbers", ">Result")
    return table(rows, [130, symbols, room, results], header if title else (), styles, title)


def _figures(drawn: Sequence[Figure], units: str, width: float) -> Iterator[Flowable]:
    for is_strip, figures in groupby(drawn, lambda figure: figure.strip):
        drawings = [draw(figure, units, width if is_strip else width / 2 - 6) for figure in figures]
        yield Spacer(0, 8)
        if is_strip:
            yield KeepTogether([*drawings])
        else:
            rows = list(zip_longest(drawings[::2], drawings[1::2], fillvalue=""))
            layout = [("LINEBELOW", (0, 0), (-1, -1), 0, "white"), ("VALIGN", (0, 0), (-1, -1), "TOP")]
            yield table(rows, [width / 2] * 2, extra=layout)


def _check(finding: Finding, explained: set[str], units: str) -> list[object]:
    """A rule's requirement and source are given where it is first met, and wherever it does not pass."""
    guidance = finding.detail.guidance
    is_judged = finding.status not in (Status.NOT_CHECKED, Status.ERROR)
    outcome = wording.sentence(finding.message) if is_judged else f"Not checked: {finding.message}."
    is_brief = finding.status is Status.PASS and finding.rule in explained
    explained.add(finding.rule)
    lines = (
        [text(f"{finding.rule}: {finding.message}.")] if is_brief else [text(guidance.title, "strong"), text(outcome)]
    )
    lines += [text(note, "small") for note in wording.notes(finding, units)]
    if finding.status in (Status.FAIL, Status.WARN):
        lines += [text(f"Why it matters: {guidance.why}"), text(f"What to do: {finding.fix}", "body", "accent")]
    if guidance.require and not is_brief:
        lines.append(text(f"{finding.rule} requires {guidance.require}. Source: {guidance.source}.", "small"))
    return [badge(finding.status), lines, text(finding.load_case, "small"), text(wording.margin(finding), "number")]


def component(key: str, chapter: Chapter, explained: set[str], units: str, width: float) -> Iterator[Flowable]:
    working, findings, is_major = chapter.working, chapter.findings, chapter.is_major
    heading = text(chapter.title, "heading" if is_major else "part", longest=BRIEF)
    heading.keepWithNext = False
    yield CondPageBreak(150 if is_major else 90)
    yield from (Bookmark(key, wording.printable(chapter.title), int(not is_major)), heading)
    if working.description:
        yield text(working.description)
    if chapter.note:
        yield text(chapter.note, "small")
    if working.inputs:
        yield _inputs(working.inputs, width)
    if working.derived:
        yield _derived(working.derived, units, width)
    if working.assumptions:
        yield from [text("Assumptions", "subheading")] * is_major
        yield from (text(f"• {assumption}") for assumption in working.assumptions)
    if working.steps:
        yield _working(working.steps, units, width, f"Working for {working.id}" if is_major else "")
    yield from _figures(chapter.figures, units, width)
    if findings:
        cases = min(70, max(width_of(finding.load_case, "small") for finding in findings))
        widths = [BADGE_WIDTH + 10, width - BADGE_WIDTH - 66 - cases, cases, 56]
        rows = [_check(finding, explained, units) for finding in findings]
        yield table(rows, widths, title=f"Checks on {working.id}" if is_major else "")
