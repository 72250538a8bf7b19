title: Rope survives its bends
applies_to: wire_rope
kind: life
when: running
require: fatigue_factor >= design_factor
severity: required
field: sheave_diameter
remarks:
  fatigue_factor <= 0: Bending alone uses up the fatigue strength, so a lighter load will not help.
why: Wires break one by one where they are pressed and bent on the sheave.
fix: Use a larger sheave or more falls, or replace the rope after fewer bends.
source: Shigley, wire rope
