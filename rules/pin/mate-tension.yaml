title: Mating plate does not yield across its holes
applies_to: pin
kind: strength
require: mate_tension_factor >= design_factor
severity: required
field: mate
why: The whole pull passes through what the holes leave of the width.
fix: Use a wider, thicker or stronger mate, or put fewer holes in a row.
source: Shigley, bolted and riveted joints loaded in shear
