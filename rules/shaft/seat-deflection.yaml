title: Deflection at the seat is within its limit
applies_to: seat
kind: stiffness
when: given(deflection_limit)
require: deflection <= deflection_limit
severity: required
field: at
why: Gears that move apart mesh on their tips, noisily.
fix: Thicken the shaft, or bring a support closer. A stronger steel is no stiffer.
source: Shigley, typical limits on deflection, or the design's own
