title: Walls are thick enough not to wrinkle first
applies_to: column
kind: strength
when: has_walls
require: wall_slenderness <= 1
severity: required
field: shape
why: A thin wall can wrinkle before the column reaches the load that the column formulas promise.
fix: Thicken the tube's wall, or the flange or web that the working names.
source: Width-to-thickness limits of AISC 360 for members in compression
