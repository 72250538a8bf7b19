"""Shigley's rating of a bolted joint: frusta for the members, and a window for the preload."""

from checker.elements.joints.bolted_joint.shigley.fatigue import Fatigue
from checker.elements.joints.bolted_joint.shigley.preload import Preload
from checker.elements.joints.bolted_joint.shigley.stiffness import Springs

SHIGLEY = Springs, Preload, Fatigue
