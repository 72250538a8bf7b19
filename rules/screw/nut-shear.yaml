title: Nut's threads do not strip
applies_to: power_screw
kind: strength
require: nut_shear_factor >= design_factor
severity: required
field: nut.length
why: The load tries to shear the nut's threads off at the major diameter, and drops if they go.
fix: Lengthen the nut, or make it of a stronger material.
source: Shigley, the mechanics of power screws
