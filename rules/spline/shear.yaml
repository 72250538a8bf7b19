title: Shaft's teeth do not yield in shear
applies_to: spline
kind: strength
require: shear_factor >= design_factor
severity: required
field: length
why: The torque tries to cut each tooth off at its root.
fix: Use a longer engagement, more or wider teeth, or a stronger shaft.
source: Shigley, keys and pins, with each tooth as a key
