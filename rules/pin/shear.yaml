title: Pin does not yield in shear
applies_to: pin
kind: strength
require: shear_factor >= design_factor
severity: required
field: diameter
why: The plates try to cut the pin where they meet.
fix: Use larger, stronger or more pins, or put them in double shear.
source: Shigley, bolted and riveted joints loaded in shear
