"""What concerns the whole design: its contents, its load cases, and the block diagrams of what flows through it."""

from collections.abc import Iterator, Mapping
from itertools import zip_longest

from reportlab.platypus import Flowable, KeepTogether

from checker import notation
from checker.dimensions import TIME
from checker.engine.review import Review
from checker.render.chapters import Chapter, flows
from checker.render.pdf.plot import draw
from checker.render.pdf.text import BRIEF, text
from checker.render.pdf.widgets import Bookmark, PageOf, table
from checker.render.wording import ABOUT_CASES

_FOUND_UNAIDED = 4  # components; a report with more lists them


def contents(chapters: Mapping[str, Chapter], width: float) -> Iterator[Flowable]:
    """Each component's first page, in two columns. The keys are those of the bookmarks."""
    entries: list[list[object]] = [
        [text(f"{chapter.working.title}: {chapter.working.id}", longest=BRIEF), PageOf(key)]
        for key, chapter in chapters.items()
        if chapter.is_major
    ]
    if len(entries) > _FOUND_UNAIDED:
        half = (len(entries) + 1) // 2
        rows = [[*left, *(right or ["", ""])] for left, right in zip_longest(entries[:half], entries[half:])]
        yield from (Bookmark("contents", "Contents"), text("Contents", "heading"))
        yield table(rows, [width / 2 - 44, 44] * 2)


def _cases(review: Review, width: float) -> Iterator[Flowable]:
    rows = []
    for name, duration, changes in review.record.cases:
        lasts = notation.quantity(duration, TIME, review.units) if duration else "—"
        lines = [f"{field}: {given}" for field, given in changes] or ["None: the inputs as given"]
        for number, line in enumerate(lines):
            start = ["", ""] if number else [text(name, longest=BRIEF), text(lasts)]
            rows.append([*start, text(line)])
    yield from (Bookmark("cases", "Load cases"), text("Load cases", "heading"))
    yield text(ABOUT_CASES)
    yield table(rows, [130, 70, width - 200], ("Case", "Duration", "Changes"))


def overview(review: Review, width: float) -> Iterator[Flowable]:
    if review.record.cases:
        yield from _cases(review, width)
    for index, (title, diagrams) in enumerate(flows(review).items()):
        heading: list[Flowable] = [Bookmark(f"flow{index}", title), text(title, "heading")]
        for case, figure in diagrams:
            drawing = draw(figure, review.units, width)
            yield KeepTogether([*heading, *([text(case, "subheading")] if case else []), drawing])
            heading = []
