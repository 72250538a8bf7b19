title: Bolts do not yield in shear
applies_to: bolt_group
kind: strength
when: sheared
require: shear_factor >= design_factor
severity: required
field: thread
why: An eccentric load adds a twisting share to each bolt's direct share, often many times larger.
fix: Spread the bolts farther from their centroid, or use more, larger or stronger bolts.
source: Shigley, bolted and riveted joints loaded in shear
