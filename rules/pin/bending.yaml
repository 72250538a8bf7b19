title: Pin does not yield in bending
applies_to: pin
kind: strength
when: kind == "pin"
require: bending_factor >= design_factor
severity: required
field: diameter
why: A loose pin is a short beam, and often bends before it shears.
fix: Use a larger or stronger pin, thinner plates or a smaller gap.
source: Statics, with even bearing pressure through each plate
