title: Gear's teeth do not break
applies_to: worm_pair
kind: strength
require: bending_factor >= design_factor
severity: required
field: gear
why: The bronze teeth are weaker than the steel thread, and crack at the root.
fix: Use a coarser pitch, a wider face or a greater pressure angle.
source: Buckingham's form of the Lewis equation
