title: Sheave is large enough for its rope
applies_to: wire_rope
kind: proportion
when: running
require: sheave_ratio >= least_sheave_ratio
severity: required
field: sheave_diameter
why: A tight bend stops the strands from sliding, and shortens the rope's life sharply.
fix: Use a larger sheave, or a rope of finer wires.
source: Shigley, wire rope
