"""The rating of spur and helical teeth by AGMA 2001, for bending and pitting."""

from checker.elements.gears.agma import AgmaSafety
from checker.elements.gears.gear_pair.agma.strengths import Strengths
from checker.elements.gears.gear_pair.agma.stresses import Stresses

AGMA = Stresses, Strengths, AgmaSafety
