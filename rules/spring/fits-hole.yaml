title: Spring fits in its hole
applies_to: compression_spring
kind: fit
when: given(hole_diameter)
require: solid_outer_diameter < hole_diameter
severity: required
field: hole_diameter
why: The coil swells as it closes, and binds in a tight hole.
fix: Widen the hole, or use a smaller coil.
source: Shigley, mechanical springs
