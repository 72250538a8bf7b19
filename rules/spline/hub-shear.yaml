title: Hub's teeth do not yield in shear
applies_to: spline
kind: strength
require: hub_shear_factor >= design_factor
severity: required
field: length
why: The hub's teeth carry the same force, often in a softer metal.
fix: Use a longer engagement, or a stronger hub.
source: Shigley, keys and pins, with each tooth as a key
