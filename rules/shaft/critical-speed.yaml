title: Shaft runs well below its first critical speed
applies_to: shaft
kind: stiffness
when: rotating
require: critical_speed >= ratio * speed
parameters: {ratio: 2}
severity: required
field: segments
why: Near a critical speed any unbalance makes the shaft whirl.
fix: Thicken the shaft, shorten the span or overhang, or lighten what it carries.
source: Shigley, critical speeds for shafts
