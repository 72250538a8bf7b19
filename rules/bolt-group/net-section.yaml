title: Plate does not yield across its holes
applies_to: bolt_group
kind: strength
when: needs_net_section
require: net_section_factor >= design_factor
severity: required
field: plate.width
why: The holes weaken the plate just where its bending moment is greatest.
fix: Use a wider, thicker or stronger plate.
source: Shigley, bolted and riveted joints loaded in shear
