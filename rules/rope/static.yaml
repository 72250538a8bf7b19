title: Rope's tension is well below its breaking strength
applies_to: wire_rope
kind: strength
require: static_factor >= max(least_static_factor, design_factor)
severity: required
field: diameter
why: A rope loses strength to wear, corrosion and its end fittings, and meets shocks that no calculation sees.
fix: Use a thicker or stronger rope, or more falls.
source: Shigley, wire rope
