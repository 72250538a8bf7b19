title: Hook does not fail in bending fatigue
applies_to: extension_spring
kind: life
when: load_varies
require: hook_bending_fatigue_factor >= design_factor
severity: required
field: wire_diameter
why: A varying load starts a crack at the inside of the loop.
fix: Use thicker wire or a smaller coil, or narrow the range of the load.
source: Shigley, extension springs
