"""A review as a PDF. The same review and date give the same bytes."""

from reportlab.platypus import CondPageBreak, Flowable

from checker.engine.review import Review
from checker.render.chapters import chapters
from checker.render.pdf.component import component
from checker.render.pdf.overview import contents, overview
from checker.render.pdf.pages import Pages
from checker.render.pdf.summary import sign_off, summary


class _LeavePageOne(CondPageBreak):
    """Page one is the summary's alone. If the findings run on, the working follows them."""

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        self.height = height + 1 if self.canv.getPageNumber() == 1 else 0
        return super().wrap(width, height)


def review_story(review: Review, date: str | None, width: float) -> list[Flowable]:
    """The summary and the working, without the sign-off."""
    story: list[Flowable] = list(summary(review, date, width))
    story += [_LeavePageOne(0)] if review.record.workings else []
    by_key = {f"c{index}": chapter for index, chapter in enumerate(chapters(review))}
    story += [*contents(by_key, width), *overview(review, width)]
    explained: set[str] = set()
    for key, chapter in by_key.items():
        story += component(key, chapter, explained, review.units, width)
    return story


def to_pdf(review: Review, paper: str | None, date: str | None) -> bytes:
    pages = Pages(paper, review.units)
    *story, last = review_story(review, date, pages.width)
    return pages.build(
        [*story, sign_off(last, pages.width)],
        title=review.design,
        subject="Mechanical design review",
        note=f"{review.verdict.upper()} · input {review.input_hash[:12]}",
        author=review.record.title_block["author"],
    )
