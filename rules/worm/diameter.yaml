title: Worm is in proportion to the centre distance
applies_to: worm_pair
kind: proportion
require: least_worm_diameter <= worm_diameter <= greatest_worm_diameter
severity: advisory
field: worm
why: A thin worm bends out of mesh; a thick one slides fast and wastes power.
fix: Bring the worm's pitch diameter into the range.
source: AGMA 6022, as Shigley gives it
