title: Inner spring clears the outer
applies_to: compression_spring
kind: fit
when: given(nested_in)
require: solid_outer_diameter < outer_spring_bore
severity: required
field: nested_in
why: Nested springs that touch wear each other and lock together.
fix: Narrow the inner spring or widen the outer, and wind them in opposite hands.
source: Shigley, mechanical springs
