title: Spline's flanks are not crushed
applies_to: spline
kind: strength
require: crushing_factor >= design_factor
severity: required
field: length
why: Flanks that yield leave play, which grows with each reversal.
fix: Use a longer engagement or deeper teeth, or make the softer of shaft and hub stronger.
source: Shigley, keys and pins, with each tooth as a key
