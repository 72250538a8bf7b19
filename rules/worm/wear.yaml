title: Gear's load is within its wear rating
applies_to: worm_pair
kind: life
require: wear_factor >= design_factor
severity: required
field: gear
why: Sliding under too much load pits and wears the bronze.
fix: Enlarge the gear, widen its face up to two thirds of the worm's diameter, or use a better casting.
source: AGMA 6034, as Shigley gives it
