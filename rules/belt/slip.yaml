title: Belt does not slip
applies_to: belt_drive
kind: strength
when: given(initial_tension)
require: slip_factor >= design_factor
severity: required
field: initial_tension
why: A slipping belt loses speed, overheats and wears out.
fix: Raise the initial tension, or use larger pulleys, more wrap or more belts.
source: Shigley, flat and round belt drives
