"""Jobs for the server's workers that last exactly as long as a test wants."""

import os
from pathlib import Path


def spin(policy, posted):
    """The body names a file. This writes its process id there, and burns a core until the file is gone."""
    file = Path(posted.content.decode())
    draft = file.with_suffix(".draft")
    draft.write_text(str(os.getpid()))
    draft.rename(file)
    while file.exists():
        sum(range(10_000))
    return "done"


def crash(policy, posted):
    raise KeyError(posted.content)
