title: Key's flank is not crushed
applies_to: key
kind: strength
require: crushing_factor >= design_factor
severity: required
field: length
why: A flank that yields leaves play, and the joint then hammers itself loose.
fix: Use a longer or taller key, or make the softest of key, shaft and hub stronger.
source: Shigley, keys and pins
