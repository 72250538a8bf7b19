title: Shafts are the right distance apart
applies_to: gear_pair
kind: fit
when: given(centre_distance)
require: abs(centre_distance - standard_centre_distance) <= allowance * normal_module
parameters: {allowance: 0.05}
severity: required
field: centre_distance
why: Gears that are too close bind. Too far apart, they have more backlash and less contact than they were rated for.
fix: Move a shaft's axis, or change the teeth, module or helix angle to suit.
source: Geometry of teeth with no profile shift; the allowance is for rounding, and is not a machining tolerance
