"""What an element wants drawn, in working units. Renderers decide how it looks."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from checker.dimensions import NUMBER, Dimension

XY = tuple[float, float]
Stroke = Literal["solid", "heavy", "thin", "dashed", "dotted", "centre"]


@dataclass(frozen=True)
class Line:
    """Points joined in order. A labelled line is named in the legend."""

    points: Sequence[XY]
    label: str = ""
    stroke: Stroke = "solid"
    filled: bool = False
    arrow: bool = False


@dataclass(frozen=True)
class Circle:
    centre: XY
    radius: float
    label: str = ""
    stroke: Stroke = "solid"
    filled: bool = False


@dataclass(frozen=True)
class Point:
    """A marker with its label beside it."""

    at: XY
    label: str = ""
    marker: Literal["dot", "ring", "cross", "triangle", "none"] = "dot"


Shape = Line | Circle | Point


@dataclass(frozen=True)
class Callout:
    """A label above or below the figure, with a leader to its place."""

    at: XY
    label: str
    is_above: bool = False


@dataclass(frozen=True)
class Block:
    """A box of text, with arrows to the boxes that follow it."""

    title: str
    lines: Sequence[str]
    following: Sequence["Block"] = ()
    filled: bool = False
    feeds_back: bool = False  # its arrow points to the box before it


@dataclass(frozen=True)
class Axis:
    label: str
    dimension: Dimension = NUMBER


@dataclass(frozen=True)
class Figure:
    """A plot, or with no axes a sketch. Text may hold subscripts as σ_{a}.

    `to_scale` keeps circles round. `strip` figures take the page's width, so those with one `span` of x line up.
    A `flow` is a block diagram of several components, and so goes at the front of a report.
    """

    title: str
    shapes: Sequence[Shape]
    x: Axis | None = None
    y: Axis | None = None
    to_scale: bool = False
    strip: bool = False
    span: tuple[float, float] | None = None
    callouts: Sequence[Callout] = ()
    flow: Block | None = None


def box(left: float, bottom: float, right: float, top: float) -> list[XY]:
    return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]


def curve(function: Callable[[float], float], start: float, end: float, pieces: int = 60) -> list[XY]:
    return [(x := start + (end - start) * index / pieces, function(x)) for index in range(pieces + 1)]
