title: Clearance is in the usual range
applies_to: journal_bearing
kind: proportion
require: least <= clearance_ratio <= most
parameters: {least: 500, most: 1000}
severity: advisory
field: radial_clearance
why: A tight bearing runs hot and traps dirt; a loose one is noisy and has a thinner film.
fix: Make the radial clearance 0.001 to 0.002 of the journal's radius.
source: Design practice for journal bearings
