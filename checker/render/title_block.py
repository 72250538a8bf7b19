"""What a report says of itself: its date, method and input."""

import datetime
import os
from pathlib import PurePath

from checker.data import table
from checker.engine.review import Review
from checker.version import __version__


def today() -> str:
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    if epoch.isdecimal() and len(epoch) <= 11:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date().isoformat()
    return datetime.date.today().isoformat()


def title_block(review: Review, date: str | None) -> dict[str, str]:
    """The entries by their labels. The date is the design's or today's, unless given."""
    given = review.record.title_block
    entries = {
        "Revision": given["revision"],
        "Author": given["author"],
        "Date": date or given["date"] or today(),
        "Units": review.units,
        "Method": f"{review.method}: {table('methods/sets')[review.method]['title']}",
        "File": PurePath(review.file).name,
        "Checked with": f"mechcheck {__version__}",
        "SHA-256 of the input": review.input_hash,
    }
    return {label: entry or "—" for label, entry in entries.items()}
