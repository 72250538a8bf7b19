title: Slope at the seat is within its limit
applies_to: seat
kind: stiffness
when: given(slope_limit)
require: slope <= slope_limit
severity: advisory
field: at
why: A tilted gear carries its load on one end of the teeth.
fix: Thicken the shaft, centre the gear between its bearings, or crown the teeth.
source: Shigley, typical limits on slope, or the design's own
