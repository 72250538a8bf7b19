title: Plate does not yield across its holes
applies_to: pin
kind: strength
require: plate_tension_factor >= design_factor
severity: required
field: plate
why: The whole pull passes through what the holes leave of the width.
fix: Use a wider, thicker or stronger plate, or put fewer holes in a row.
source: Shigley, bolted and riveted joints loaded in shear
