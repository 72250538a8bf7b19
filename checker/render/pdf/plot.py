"""Draws an element's figure."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from reportlab.graphics import shapes
from reportlab.lib.colors import white

from checker.render.pdf.flow import block_diagram
from checker.render.pdf.labels import SIZE, Callouts, arrowhead, label
from checker.render.pdf.scales import Scale
from checker.render.pdf.theme import THEME, colour
from checker.worksheet.figures import XY, Circle, Figure, Line, Point, Shape

_LOOK = THEME["figure"]
_ROW = SIZE + 3.5
_LEFT, _RIGHT = 40, 8
_SIDES = (0, 0.5, -0.5)  # a label centred on its point, or just to either side


def _pen(stroke: str, filled: bool = False) -> dict[str, Any]:
    look = _LOOK["strokes"][stroke]
    pen = {"strokeColor": colour(look["colour"]), "strokeWidth": look["width"], "strokeDashArray": look.get("dash")}
    return pen | {"fillColor": colour("fill") if filled else None}


def _extent(shape: Shape) -> Iterator[XY]:
    if isinstance(shape, Circle):
        yield from ((shape.centre[0] + side, shape.centre[1] + side) for side in (-shape.radius, shape.radius))
    else:
        yield from shape.points if isinstance(shape, Line) else [shape.at]


class _Plot:
    def __init__(self, figure: Figure, units: str, width: float) -> None:
        self.figure, self.units, self.width = figure, units, width
        self.shapes = [s for s in figure.shapes if all(math.isfinite(x + y) for x, y in _extent(s))]
        self.legend = self._arrange_legend()
        rows = 1 + max((row for _, _, row in self.legend), default=-1)
        self.is_legend_on_top = figure.strip and rows == 1 and label(figure.title)[1] < self.legend_room - 40
        bottom: float = 4 + (0 if self.is_legend_on_top else _ROW * rows)
        bottom += (2 * _ROW if figure.x.label else _ROW) if figure.x else 0
        left = _LEFT if figure.y or figure.strip else _RIGHT
        xs, ys = ([corner[i] for shape in self.shapes for corner in _extent(shape)] for i in (0, 1))
        height = (_LOOK["strip_height"] if figure.strip else _LOOK["height"]) - 40
        self.x = Scale.around(xs, left, width - left - _RIGHT, 0 if figure.strip else 0.06)
        if figure.span:
            self.x.low, self.x.high = figure.span
        self.below, self.above = (
            Callouts([c for c in figure.callouts if c.is_above == side], self.x, width) for side in (False, True)
        )
        bottom += self.below.height
        self.y = Scale.around(ys, bottom, height, 0.08)
        if figure.to_scale and figure.strip:  # the x range is fixed, to line up with the strips below
            self.y.length = min(2.5 * _LOOK["height"], (self.y.high - self.y.low) * self.x.factor)
        elif figure.to_scale:
            factor = min(self.x.factor, self.y.factor)
            self.x.widen_to(factor)
            self.y.widen_to(factor)
        self.top = bottom + self.y.length
        self.heading = self.top + self.above.height + (_ROW / 2 if figure.strip else _ROW)
        self.drawing = shapes.Drawing(width, self.heading + _ROW)
        self.taken: list[tuple[float, float, float]] = []

    def _arrange_legend(self) -> list[tuple[Line | Circle, float, int]]:
        entries, x, row = [], float(_RIGHT), 0
        for shape in {s.label: s for s in self.shapes if s.label and not isinstance(s, Point)}.values():
            needed = 30 + label(shape.label)[1]
            x, row = (_RIGHT, row + 1) if x + needed > self.width + 8 and x > _RIGHT else (x, row)
            entries.append((shape, x, row))
            x += needed
        self.legend_room = self.width - x
        return entries

    def write(self, text: str, x: float, y: float, anchor: float = 0, ink: str = "ink", upright: bool = False) -> None:
        group, width = label(text, ink)
        group.translate(x, y)
        group.rotate(90 if upright else 0)
        group.translate(-anchor * width, 0)
        self.drawing.add(group)

    def rule(self, *ends: float, ink: str) -> None:
        self.drawing.add(shapes.PolyLine(list(ends), strokeColor=colour(ink), strokeWidth=0.5))

    def axes(self) -> None:
        left, right, bottom = self.x.start, self.x.start + self.x.length, self.y.start
        if self.figure.x:
            title, ticks = self.x.ticks(self.figure.x, self.units, 32)
            for place, number in ticks:
                self.rule(place, bottom, place, self.top, ink="rule" if number == "0" else "band")
                self.write(number, place, bottom - _ROW + 2, 0.5, "muted")
            self.rule(left, bottom, right, bottom, ink="muted")
            if self.figure.x.label:
                self.write(title, (left + right) / 2, bottom - 2 * _ROW + 2, 0.5, "muted")
        if self.figure.y:
            title, ticks = self.y.ticks(self.figure.y, self.units, 12 if self.figure.strip else 18)
            for place, number in ticks:
                self.rule(left, place, right, place, ink="rule" if number == "0" else "band")
                self.write(number, left - 3, place - 2.2, 1, "muted")
            self.rule(left, bottom, left, self.top, ink="muted")
            self.write(title, SIZE, (bottom + self.top) / 2, 0.5, "muted", upright=True)

    def line(self, line: Line) -> None:
        points = [number for x, y in line.points for number in (self.x(x), self.y(y))]
        pen = _pen(line.stroke, line.filled)
        if line.filled:
            self.drawing.add(shapes.Polygon(points, fillColor=pen["fillColor"], strokeColor=None))
        del pen["fillColor"]
        self.drawing.add(shapes.PolyLine(points, strokeLineJoin=1, **pen))
        if line.arrow:
            self.drawing.add(arrowhead(points, pen["strokeColor"]))

    def marker(self, point: Point) -> None:
        x, y, ink = self.x(point.at[0]), self.y(point.at[1]), colour("ink")
        if point.marker == "cross":
            self.rule(x - 3, y, x + 3, y, x, y, x, y - 3, x, y + 3, ink="ink")
        elif point.marker == "triangle":
            self.drawing.add(shapes.Polygon([x, y, x - 4, y - 7, x + 4, y - 7], fillColor=ink, strokeColor=None))
        elif point.marker != "none":
            fill = ink if point.marker == "dot" else white
            self.drawing.add(shapes.Circle(x, y, 2.3, fillColor=fill, strokeColor=ink, strokeWidth=0.8))

    def trace(self, shape: Shape) -> Iterator[XY]:
        """Spots along a shape on the page, close enough together that a label cannot lie between them."""
        if isinstance(shape, Point):
            yield from [] if shape.marker == "none" else [(self.x(shape.at[0]), self.y(shape.at[1]))] * 9
            return
        if isinstance(shape, Circle):
            (x, y), angles = shape.centre, (math.tau * piece / 36 for piece in range(37))
            shape = Line([(x + shape.radius * math.cos(a), y + shape.radius * math.sin(a)) for a in angles])
        for (x0, y0), (x1, y1) in pairwise((self.x(x), self.y(y)) for x, y in shape.points):
            pieces = 1 + int(math.hypot(x1 - x0, y1 - y0) / 3)
            yield from ((x0 + (x1 - x0) * i / pieces, y0 + (y1 - y0) * i / pieces) for i in range(pieces))

    def caption(self, point: Point, inked: list[XY]) -> None:
        """Puts a point's label in the nearest place that is inside the figure and clear of labels and lines."""
        x, y, width = self.x(point.at[0]), self.y(point.at[1]), label(point.label)[1]
        shifts = [(dx, dy) for dy in (3, -9, -2.5, 11, -17) for dx in (5, -5 - width, 11, -11 - width)]
        if point.marker in ("none", "triangle"):
            start = -2 if point.marker == "none" else -15
            shifts = [(side * (width + 6) - width / 2, start + dy) for dy in (0, 9, -9, 18, -18) for side in _SIDES]
        places = [(max(self.x.start + 2, min(x + dx, self.width - width)), y + dy) for dx, dy in shifts]
        near = [(a, b) for a, b in inked if abs(b - y) < 36 and abs(a - x) < 2 * width + 12]

        def crossings(left: float, base: float) -> int:
            return sum(left - 1 < a < left + width + 1 and base - 2 < b < base + SIZE for a, b in near)

        def cost(place: XY) -> float:
            left, base = place
            clashes = sum(abs(base - b) < SIZE + 1 and left < r and l < left + width for l, r, b in self.taken)
            outside = not self.y.start + 1 <= base <= self.top + 2
            return 100 * (clashes + outside) + crossings(left, base) + places.index(place) / 8

        left, base = min(places, key=cost)
        self.taken.append((left - 1, left + width + 1, base))
        if crossings(left, base):
            backing: dict[str, Any] = {"fillColor": white, "fillOpacity": 0.8, "strokeColor": None}
            self.drawing.add(shapes.Rect(left - 1, base - 2, width + 2, SIZE + 1, **backing))
        self.write(point.label, left, base)

    def draw(self) -> shapes.Drawing:
        title = label(self.figure.title, size=SIZE + 1.2)[0]
        title.translate(0, self.heading)
        self.drawing.add(title)
        self.axes()
        for shape in self.shapes:
            if isinstance(shape, Line) and len(shape.points) > 1:
                self.line(shape)
            elif isinstance(shape, Circle):
                centre = self.x(shape.centre[0]), self.y(shape.centre[1])
                radii = shape.radius * self.x.factor, shape.radius * self.y.factor
                if min(radii) > 0:
                    self.drawing.add(shapes.Ellipse(*centre, *radii, **_pen(shape.stroke, shape.filled)))
        self.drawing.add(self.below.draw(self.y, self.y.start, -1))
        self.drawing.add(self.above.draw(self.y, self.top, 1))
        points = [shape for shape in self.shapes if isinstance(shape, Point)]
        inked = [spot for shape in self.shapes for spot in self.trace(shape)]
        for point in points:
            if point.label:
                self.caption(point, inked)
        for point in points:
            self.marker(point)
        rows = 1 + max((row for _, _, row in self.legend), default=0)
        for entry, x, row in self.legend:
            y, pen = (rows - 1 - row) * _ROW + 2, _pen(entry.stroke, entry.filled)
            x, y = (x + self.legend_room, self.heading) if self.is_legend_on_top else (x, y)
            self.drawing.add(
                shapes.Rect(x, y, 16, 5, **pen) if entry.filled else shapes.Line(x, y + 2.3, x + 16, y + 2.3, **pen)
            )
            self.write(entry.label, x + 20, y)
        return self.drawing


def draw(figure: Figure, units: str, width: float) -> shapes.Drawing:
    return block_diagram(figure.flow, width) if figure.flow else _Plot(figure, units, width).draw()
