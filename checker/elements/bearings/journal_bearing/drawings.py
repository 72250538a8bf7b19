"""A journal bearing's figures."""

from contextlib import suppress
from math import cos, sin
from typing import TYPE_CHECKING

from checker.dimensions import ANGLE, FORCE, LENGTH
from checker.mechanics.film import MOST_ECCENTRICITY
from checker.problems import Blocked, OutOfRange
from checker.worksheet.figures import XY, Axis, Circle, Figure, Line, Point, Shape

if TYPE_CHECKING:
    from checker.elements.bearings.journal_bearing import JournalBearing

_DRAWN_CLEARANCE = 0.25  # of the bush's radius
_PIECES = 60


def film_against_load(sheet: "JournalBearing") -> Figure:
    balance, clearance, limit, load = sheet.balance, sheet["radial_clearance"], sheet["film_limit"], sheet["load"]
    marks: list[Shape] = []
    deepest = 1 - 0.7 * min(limit / clearance, 1)
    try:
        marks.append(Point((load, clearance * (1 - balance.eccentricity)), "Running"))
        deepest = max(deepest, 1 - 0.8 * (1 - balance.eccentricity))
    except OutOfRange:
        marks.append(Line([(load, 0), (load, clearance)], "Running load", "dotted"))
        deepest = MOST_ECCENTRICITY
    points, is_balanced = [], balance.is_balanced
    for piece in range(1, _PIECES + 1):
        film = sheet.geometry.chart.at(min(deepest * piece / _PIECES, MOST_ECCENTRICITY))
        with suppress(OutOfRange):  # the curve stops where the oil's law does
            viscosity = balance.lubricant.viscosity(balance.mean_at(film, "")) if is_balanced else balance.viscosity
            points.append((balance.load_at(film, viscosity), clearance * (1 - film.eccentricity)))
    if len(points) < 2 or balance.stationary:
        raise OutOfRange("there is no film to draw")
    with suppress(Blocked):
        marks.append(Point((sheet["limit_load"], limit), f"{sheet.show(sheet['load_factor'])} × load", "ring"))
    shapes = [
        Line(points, "Film, in heat balance" if is_balanced else "Film, at constant viscosity"),
        Line([(0, limit), (max(points[-1][0], load), limit)], "Trumpler's limit", "dashed"),
        *marks,
    ]
    return Figure("Least film against load", shapes, Axis("Load", FORCE), Axis("Least film h_{0}", LENGTH))


def journal_in_bush(sheet: "JournalBearing") -> Figure:
    """The load acts downwards and the journal turns anticlockwise, so it moves to the right."""
    attitude, offset, radius = sheet["attitude_angle"], sheet["eccentricity"] * _DRAWN_CLEARANCE, 1 - _DRAWN_CLEARANCE

    def polar(distance: float, angle: float, origin: XY = (0, 0)) -> XY:
        return origin[0] + distance * sin(angle), origin[1] - distance * cos(angle)

    def arc(distance: float, start: float, end: float, origin: XY = (0, 0)) -> list[XY]:
        return [polar(distance, start + (end - start) * piece / 20, origin) for piece in range(21)]

    centre = polar(offset, attitude)
    shapes: list[Shape] = [
        Circle((0, 0), 1, "Bush", "heavy"),
        Circle(centre, radius, "Journal", filled=True),
        Line([(0, 0), (0, -1.3)], stroke="centre"),
        Line([(0, 0), polar(1.3, attitude)], stroke="centre"),
        Line(arc(1.2, 0, attitude), stroke="thin"),
        Line(arc(0.6, 3.7, 4.9, centre), stroke="thin", arrow=True),
        Line([(centre[0], centre[1] + 0.55), centre], arrow=True),
        Point((centre[0], centre[1] + 0.45), "W", "none"),
        Point((0, 0), marker="cross"),
        Point(polar(1.42, attitude / 2), f"φ = {sheet.show(attitude, ANGLE)}", "none"),
        Point(polar(1, attitude), f"h_{{0}} = {sheet.show(sheet['min_film'], LENGTH)}"),
    ]
    return Figure("Journal in its bush, with the clearance exaggerated", shapes, to_scale=True)
