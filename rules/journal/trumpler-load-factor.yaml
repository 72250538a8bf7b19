title: Oil film survives an overload
applies_to: journal_bearing
kind: life
require: load_factor >= factor
parameters: {factor: 2}
severity: required
field: load
remarks:
  stationary: The journal does not turn, so no film carries its load.
why: Vibration and unforeseen loads must not thin the film below its limit.
fix: Use a larger or longer bearing, a thicker or cooler oil, or less load.
source: Trumpler's design criteria, as given in Shigley
