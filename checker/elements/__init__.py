"""One worksheet for each component type, in a folder for each family.

The type `stress_point` is the class `StressPoint` in the module or package `stress_point` of any family. Nothing else
registers it.
"""

from functools import cache
from importlib import import_module
from pathlib import Path

from checker.machine import Element


@cache
def element(component_type: str) -> type[Element]:
    family = next(
        x.parent.name for x in Path(__file__).parent.glob(f"[!_]*/{component_type}*") if x.stem == component_type
    )
    module = import_module(f"{__name__}.{family}.{component_type}")
    found: type[Element] = getattr(module, component_type.title().replace("_", ""))
    return found
