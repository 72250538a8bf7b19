title: Key does not yield in shear
applies_to: key
kind: strength
require: shear_factor >= design_factor
severity: required
field: length
why: The torque tries to cut the key along the plane between shaft and hub.
fix: Use a longer or wider key, or a stronger material.
source: Shigley, keys and pins
