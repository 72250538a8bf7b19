"""Text and arrows within a drawing."""

import math
import re
from collections.abc import Sequence
from typing import Literal

from reportlab.graphics import shapes
from reportlab.lib.colors import Color
from reportlab.pdfbase.pdfmetrics import stringWidth

from checker.render.pdf.scales import Scale
from checker.render.pdf.text import shortened, visual
from checker.render.pdf.theme import REGULAR, THEME, colour
from checker.worksheet.figures import Callout

Anchor = Literal["start", "middle", "end"]
SIZE: float = THEME["figure"]["text_size"]
_LEADER, _GAP, _WIDEST = 12, 7, 150


def plain(
    shown: str, x: float, y: float, ink: str = "ink", size: float = SIZE, anchor: Anchor = "start"
) -> shapes.String:
    string = shapes.String(x, y, shown, fontName=REGULAR, fontSize=size, fillColor=colour(ink))
    string.textAnchor = anchor
    return string


def label(text: str, ink: str = "ink", size: float = SIZE) -> tuple[shapes.Group, float]:
    """Text at the origin, with its subscripts, and its width."""
    group, width = shapes.Group(), 0.0
    for index, piece in enumerate(re.split(r"_\{([^{}]*)\}", visual(text))):
        drop, piece_size = (1.6, size * 0.8) if index % 2 else (0, size)
        group.add(plain(piece, width, -drop, ink, piece_size))
        width += stringWidth(piece, REGULAR, piece_size)
    return group, width


def arrowhead(points: Sequence[float], ink: Color) -> shapes.Polygon:
    *_, x0, y0, x1, y1 = points
    heading = math.atan2(y1 - y0, x1 - x0)
    barbs = [n for a in (-0.35, 0.35) for n in (x1 - 6 * math.cos(heading + a), y1 - 6 * math.sin(heading + a))]
    return shapes.Polygon([x1, y1, *barbs], fillColor=ink, strokeColor=None)


class Callouts:
    """A row of labels, each as near its place as its neighbours allow. They stand upright if they must, to fit."""

    def __init__(self, callouts: Sequence[Callout], x: Scale, width: float) -> None:
        self.callouts, self.x = sorted(callouts, key=lambda callout: callout.at[0]), x
        self.texts = [shortened(callout.label, SIZE, _WIDEST) for callout in self.callouts]
        widths = [stringWidth(shown, REGULAR, SIZE) for shown in self.texts]
        self.is_upright = sum(widths) + _GAP * len(widths) > width
        self.height = _LEADER + 4 + (max(widths) if self.is_upright else SIZE) if callouts else 0
        rooms = [min(SIZE + 2, width / len(widths)) if self.is_upright else own + _GAP for own in widths]
        wanted = [x(callout.at[0]) for callout in self.callouts]
        pushed_right, pushed_left = self._packed(wanted, rooms, 0, 1), self._packed(wanted, rooms, width, -1)
        between = [(a + b) / 2 for a, b in zip(pushed_right, pushed_left, strict=True)]
        self.places = self._packed(self._packed(between, rooms, 0, 1), rooms, width, -1)

    @staticmethod
    def _packed(wanted: list[float], rooms: list[float], edge: float, way: int) -> list[float]:
        places = []
        for place, room in zip(wanted[::way], rooms[::way], strict=True):
            places.append(way * max(way * place, way * edge + room / 2))
            edge = places[-1] + way * room / 2
        return places[::way]

    def draw(self, y: Scale, edge: float, way: int) -> shapes.Group:
        """Beyond the figure's edge: above it if `way` is 1, below if −1."""
        group, end = shapes.Group(), edge + way * _LEADER
        for callout, shown, place in zip(self.callouts, self.texts, self.places, strict=True):
            x = self.x(callout.at[0])
            leader = [x, y(callout.at[1]), x, edge, place, end]
            group.add(shapes.PolyLine(leader, strokeColor=colour("muted"), strokeWidth=0.4))
            if self.is_upright:
                turned = shapes.Group(plain(shown, 2 * way, -2.3, anchor="start" if way > 0 else "end"))
                turned.translate(place, end)
                turned.rotate(90)
                group.add(turned)
            else:
                group.add(plain(shown, place, end + (2.5 if way > 0 else -SIZE), anchor="middle"))
        return group
