title: Belt's length suits the centre distance
applies_to: belt_drive
kind: fit
when: given(length) and given(centre_distance)
require: abs(length - path_length) <= tolerance * length
parameters: {tolerance: 0.01}
severity: required
field: length
why: A short belt cannot be fitted, and a long one cannot be tensioned.
fix: Use a belt whose pitch length is path_length, or move the shafts to suit the belt.
source: Geometry of an open belt
