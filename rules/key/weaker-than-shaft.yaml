title: Key yields before the shaft does
applies_to: key
kind: proportion
require: key_capacity <= shaft_capacity
severity: advisory
field: material
why: In an overload the cheap part should be the one that fails.
fix: Use a softer or shorter key, or a stronger shaft.
source: Workshop practice for parallel keys
