title: Face is not too wide for the pinion
applies_to: gear_pair
kind: proportion
require: face_width <= 2 * pinion_diameter
severity: required
field: face_width
why: A long pinion bends and twists, so one end of its teeth takes the load.
fix: Narrow the face, or enlarge the pinion.
source: AGMA 2001, range of the load-distribution factor
