title: Mating plate does not tear out at its end
applies_to: pin
kind: strength
require: mate_tear_out_factor >= design_factor
severity: required
field: mate
why: A pin near the end pushes out the metal in front of it.
fix: Move the hole away from the end, or use a thicker or stronger mate.
source: Shigley, bolted and riveted joints loaded in shear
