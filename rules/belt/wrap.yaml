title: Belt wraps enough of the smaller pulley
applies_to: belt_drive
kind: proportion
require: wrap >= least
parameters: {least: 120 deg}
severity: advisory
field: centre_distance
why: A short arc of contact needs a high tension, which loads the belt, shafts and bearings.
fix: Move the shafts apart, or lower the ratio.
source: Design practice for belt drives
