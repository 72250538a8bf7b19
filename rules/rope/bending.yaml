title: Rope carries its tension while bent
applies_to: wire_rope
kind: strength
when: running
require: bending_factor >= design_factor
severity: required
field: sheave_diameter
why: Bending round the sheave uses up part of the wires' strength.
fix: Use a larger sheave, a rope of finer wires, or more falls.
source: Shigley, wire rope
