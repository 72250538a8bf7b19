"""A design that is easily spoilt when it is saved again: it has tabs and letters beyond ASCII."""

import json

from tests.support import starter

KEY = starter("key", length="45 mm")  # 1.25 × 40 mm needs 50 mm
YAML = "name: Förderband\t# Süd\ncomponents:\n  - " + "\n    ".join(f"{k}:\t{json.dumps(v)}" for k, v in KEY.items())
