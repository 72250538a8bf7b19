title: Slope at the bearing is within its limit
applies_to: support
kind: stiffness
when: given(slope_limit)
require: slope <= slope_limit
severity: required
field: at
why: A misaligned bearing carries its load on one edge and fails early.
fix: Thicken the shaft, shorten the span, or use a self-aligning bearing.
source: Shigley, typical limits on slope, or the design's own
