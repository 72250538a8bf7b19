title: Rolling-bearing seat is a standard bore
applies_to: support
kind: fit
when: has_rolling_bearing and diameter >= 20 mm
require: diameter == standard_bore
severity: advisory
field: at
why: From 20 mm, stock bearings come in steps of 5 mm.
fix: Round the seat up to a multiple of 5 mm.
source: The metric bore series of rolling bearings
