"""A straight beam of stepped section on any number of supports, solved by integrating its curvature.

x runs along the beam; y and z complete a right-handed set. Slopes and deflections are multiplied by Young's modulus,
which the reactions do not need. The integration is exact between stations.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import inf, sqrt, tau
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.problems import OutOfRange

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]

SAME_PLACE = 1e-9  # of the length: what unit conversion may leave between two statements of one position
_NOISE = 1e-10  # of the greatest value in a diagram
_DRAWN_PIECES = 96
_MASS_PIECES = 40


class Load(NamedTuple):
    """Forces and right-hand couples at a point."""

    at: float
    fx: float = 0
    fy: float = 0
    fz: float = 0
    torque: float = 0
    my: float = 0
    mz: float = 0


class Spread(NamedTuple):
    """A uniform force per length."""

    start: float
    end: float
    fy: float = 0
    fz: float = 0


class Stretch(NamedTuple):
    end: float
    second_moment: float


@dataclass(frozen=True)
class Beam:
    stretches: Sequence[Stretch]
    supports: Sequence[float]
    clamps: Sequence[float] = ()  # those of the supports that also hold the slope

    @property
    def length(self) -> float:
        return self.stretches[-1].end


@dataclass(frozen=True, eq=False)
class Bending:
    """Rows follow `x`, and the last axis is the plane: x-y, then x-z. Shear and moment have a value on each side."""

    x: "Array"
    reactions: "Array"
    shear: "Array"  # [station, left or right, plane]
    moment: "Array"
    slope: "Array"
    deflection: "Array"

    def index(self, at: float) -> int:
        return int(abs(self.x - at).argmin())


def _stations(beam: Beam, wanted: Iterable[float], pieces: int) -> "Array":
    import numpy as np

    exact = sorted({0.0, *(stretch.end for stretch in beam.stretches), *beam.supports, *wanted})
    x = [0.0]
    for end in exact:
        if (gap := end - x[-1]) > SAME_PLACE * beam.length:
            x += np.linspace(x[-1], end, 2 + int(gap / beam.length * pieces + 1e-6))[1:].tolist()
    return np.array(x)


def _nearest(x: "Array", places: Sequence[float]) -> list[int]:
    return [int(abs(x - at).argmin()) for at in places]


def _integrate(beam: Beam, x: "Array", forces: "Array", couples: "Array", spread: "Array") -> tuple["Array", ...]:
    """Shear, moment, slope and deflection of a beam that starts level, for each column of loads."""
    import numpy as np

    def running(pieces: "Array") -> "Array":
        return np.vstack([np.zeros_like(pieces[:1]), pieces.cumsum(axis=0)])

    h = np.diff(x)[:, None]
    ends, moments = np.array(beam.stretches).T
    stiffness = moments[np.searchsorted(ends, (x[1:] + x[:-1]) / 2)][:, None]
    shear = forces.cumsum(axis=0) + running(spread * h)  # just right of each station
    moment = running(shear[:-1] * h + spread * h**2 / 2) - couples.cumsum(axis=0)
    slope = running((moment[:-1] * h + shear[:-1] * h**2 / 2 + spread * h**3 / 6) / stiffness)
    rise = slope[:-1] * h + (moment[:-1] * h**2 / 2 + shear[:-1] * h**3 / 6 + spread * h**4 / 24) / stiffness
    return shear, moment, slope, running(rise)


def _solve(beam: Beam, x: "Array", forces: "Array", couples: "Array", spread: "Array") -> Bending:
    """Finds the reactions, and the slope and deflection at the left end, that hold the beam on its supports."""
    import numpy as np

    held, clamped = _nearest(x, beam.supports), _nearest(x, beam.clamps)
    count = len(held) + len(clamped)
    unit_forces, unit_couples = np.zeros((2, len(x), count))
    unit_forces[held, range(len(held))] = 1
    unit_couples[clamped, range(len(held), count)] = 1

    def residuals(shear: "Array", moment: "Array", slope: "Array", deflection: "Array") -> "Array":
        return np.vstack([shear[-1], moment[-1], deflection[held], slope[clamped]])

    still = np.zeros((len(x), 2))
    rigid = residuals(still, still, still + (0, 1), np.column_stack([np.ones_like(x), x]))  # noqa: RUF005
    with np.errstate(all="ignore"):
        units = residuals(*_integrate(beam, x, unit_forces, unit_couples, np.zeros((len(x) - 1, count))))
        matrix = np.hstack([units, rigid])
        scale = abs(matrix).max(axis=1, keepdims=True)
        try:
            found = np.linalg.solve(matrix / scale, -residuals(*_integrate(beam, x, forces, couples, spread)) / scale)
        except np.linalg.LinAlgError:
            raise OutOfRange("the supports do not hold it") from None
        forces, couples = forces + unit_forces @ found[:count], couples + unit_couples @ found[:count]
        shear, moment, slope, deflection = _integrate(beam, x, forces, couples, spread)
        sides = np.stack([shear - forces, shear], axis=1), np.stack([moment + couples, moment], axis=1)
        results = [found[: len(held)], *sides, slope + found[-1], deflection + found[-2] + x[:, None] * found[-1]]
    if not all(np.isfinite(result).all() for result in results):
        raise OutOfRange("the beam's equations have no answer for these sizes")
    return Bending(x, *(np.where(abs(result) > _NOISE * abs(result).max(), result, 0.0) for result in results))


def bend(beam: Beam, loads: Sequence[Load], spreads: Sequence[Spread] = (), marks: Iterable[float] = ()) -> Bending:
    """Bending in both planes. `marks` are further places that must be stations."""
    import numpy as np

    x = _stations(beam, [*marks, *(load.at for load in loads), *(at for s in spreads for at in s[:2])], _DRAWN_PIECES)
    forces, couples = np.zeros((2, len(x), 2))
    for index, load in zip(_nearest(x, [load.at for load in loads]), loads, strict=True):
        forces[index] += load.fy, load.fz
        couples[index] += load.mz, -load.my  # turning x towards z is a turn about −y
    middle, spread = (x[1:] + x[:-1]) / 2, np.zeros((len(x) - 1, 2))
    for start, end, *intensity in spreads:
        spread[(start < middle) & (middle < end)] += intensity
    return _solve(beam, x, forces, couples, spread)


def lowest_frequency(
    beam: Beam, modulus: float, line_masses: Sequence[float], masses: Sequence[tuple[float, float]]
) -> float:
    """The first natural frequency in bending, from the flexibility at lumped masses.

    `line_masses` is each stretch's mass per length; `masses` are positions with what each carries.
    """
    import numpy as np

    x = _stations(beam, [at for at, _ in masses], _MASS_PIECES)
    stretch = np.searchsorted([end for end, _ in beam.stretches], (x[1:] + x[:-1]) / 2)
    halves = np.array(line_masses)[stretch] * np.diff(x) / 2
    lumps = np.append(halves, 0) + np.insert(halves, 0, 0)
    np.add.at(lumps, _nearest(x, [at for at, _ in masses]), [mass for _, mass in masses])
    flexibility = _solve(beam, x, np.eye(len(x)), np.zeros((len(x),) * 2), np.zeros((len(x) - 1, len(x)))).deflection
    greatest = float(np.linalg.eigvalsh(flexibility * np.sqrt(np.outer(lumps, lumps)))[-1])
    return sqrt(modulus / greatest) / tau if greatest > 0 else inf
