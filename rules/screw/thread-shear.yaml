title: Screw's threads do not strip
applies_to: power_screw
kind: strength
require: thread_shear_factor >= design_factor
severity: required
field: nut.length
why: The load tries to shear the threads off the core.
fix: Lengthen the nut, or use a thicker or stronger screw.
source: Shigley, the mechanics of power screws
