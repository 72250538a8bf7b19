title: Face is not too wide
applies_to: bevel_pair
kind: proportion
require: face_width <= min(cone_distance / 3, 10 * module)
severity: required
field: face_width
why: The load on a wide face moves to the small end, where the teeth are weakest.
fix: Narrow the face, or use a larger module.
source: Shigley, proportions of straight bevel teeth
