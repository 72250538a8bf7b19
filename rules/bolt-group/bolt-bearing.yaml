title: Bolts are not crushed in their holes
applies_to: bolt_group
kind: strength
when: sheared
require: bolt_bearing_factor >= design_factor
severity: required
field: thread
why: A thin plate presses on a short length of the shank.
fix: Use thicker plates, or larger or stronger bolts.
source: Shigley, bolted and riveted joints loaded in shear
