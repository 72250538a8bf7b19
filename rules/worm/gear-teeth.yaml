title: Gear has enough teeth for the pressure angle
applies_to: worm_pair
kind: proportion
require: gear.teeth >= least_gear_teeth
severity: advisory
field: gear.teeth
why: A gear with few teeth is undercut, and has few in contact.
fix: Use more teeth and more starts, or a greater pressure angle.
source: AGMA 6022, as Shigley gives it
