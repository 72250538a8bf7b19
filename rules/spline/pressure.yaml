title: Flank pressure is within what is allowed
applies_to: spline
kind: life
when: given(allowable_pressure) or sliding
require: flank_pressure <= allowable_pressure
severity: required
field: length
why: A hub that slides wears or seizes at a pressure far below yield.
fix: Use a longer engagement, or more or deeper teeth.
source: The allowable pressure that the design states
