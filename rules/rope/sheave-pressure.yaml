title: Pressure on the sheave is within what its material allows
applies_to: wire_rope
kind: life
when: running
require: sheave_pressure <= allowable_pressure
severity: required
field: sheave_diameter
why: An overpressed groove takes the print of the rope, and then wears it.
fix: Use a larger or harder sheave, or more falls.
source: Shigley, wire rope
