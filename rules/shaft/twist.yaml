title: Shaft twists no more than its limit
applies_to: shaft
kind: stiffness
when: given(twist_limit)
require: twist <= twist_limit
severity: required
field: twist_limit
why: Twist spoils timing and can start torsional vibration.
fix: Thicken or shorten the length that carries torque.
source: The design's own limit
