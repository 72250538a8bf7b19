"""What the page's routes run in workers. Each gives the bytes of a response."""

from contextlib import suppress
from typing import Any

from pydantic import BaseModel, Field, JsonValue, StrictInt, StrictStr, ValidationError

from checker.engine.review import Review
from checker.problems import DesignError
from checker.reading.decode import decode
from checker.reading.document import Document, parse
from checker.render.wording import sentence
from checker.web.answers import json_bytes
from checker.web.errors import Refusal
from checker.web.page.editing import Uneditable, edited, typed_data
from checker.web.page.view import errors_view, grade_view, review_view
from checker.web.policy import Policy, Posted

_latest: list[Review] = []  # this worker's, which the next request is likely to be an edit of


class _Edit(BaseModel):
    path: tuple[StrictInt | StrictStr, ...] = Field(min_length=1, max_length=32)
    value: JsonValue


class _Draft(BaseModel):
    text: str
    edits: list[_Edit] = []
    review: bool = True


def text(policy: Policy, posted: Posted) -> bytes:
    """A file's bytes as text, decoded as the command would."""
    decoded, guessed = decode(posted.content, posted.name)
    notice = f"The file is not UTF-8, so it was read as {guessed}. If names look wrong, save it as UTF-8."
    return json_bytes({"text": decoded, "notices": [notice] if guessed else []})


def _reviewed(policy: Policy, posted: Posted, document: Document) -> dict[str, Any]:
    try:
        posted = posted._replace(content=document.text.encode(errors="replace"))
        review, grade = policy.assess(posted, earlier=next(iter(_latest), None))
        _latest[:] = [review]
    except DesignError as error:
        return {"errors": errors_view(error.problems, document)}
    except Refusal as refusal:
        remedy = "Give your id, login or email in the box above." if refusal.status == 400 else refusal.remedy
        return {"failure": f"{sentence(refusal.message)} {remedy}"}
    marks = grade and policy.rubric and grade_view(grade, policy.rubric.name)
    return {"review": review_view(review, document), "grade": marks}


def state(policy: Policy, posted: Posted) -> bytes:
    """Writes the form's edits into the text, and gives the new text with its data and its review or errors."""
    try:
        draft = _Draft.model_validate_json(posted.content)
    except ValidationError:
        raise Refusal(400, "this is not what the page sends", "To review a design, use /v1/reviews.") from None
    written, notices = draft.text, list[str]()
    for edit in draft.edits:
        try:
            written, said = edited(written, edit.path, edit.value)
            notices += said
        except Uneditable:  # later edits may count on this one's positions
            notices.append("The form could not make your last change in this text. Make it in the Text tab.")
            break
    document = Document(posted.name, written)
    with suppress(DesignError):  # the review reports it
        document = parse(written, posted.name)
    data = typed_data(document) if isinstance(document.data, dict) else None
    answer = {"text": written, "data": data, "notices": list(dict.fromkeys(notices))}
    return json_bytes(answer | (_reviewed(policy, posted, document) if draft.review else {}))
