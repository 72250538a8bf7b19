title: Twist is within the usual degree in twenty diameters
applies_to: shaft
kind: stiffness
when: is_twisted and not given(twist_limit)
require: twist_in_twenty_diameters <= limit
parameters: {limit: 1 deg}
severity: advisory
field: segments
why: A long shaft that winds up further than this runs unevenly. It matters little in a short one.
fix: Thicken the thinnest segment that carries torque, or give twist_limit to judge the whole twist instead.
source: Workshop practice for line shafts
