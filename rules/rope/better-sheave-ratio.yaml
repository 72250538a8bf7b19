title: Sheave has the recommended size
applies_to: wire_rope
kind: proportion
when: running
require: sheave_ratio >= better_sheave_ratio
severity: advisory
field: sheave_diameter
why: A rope lasts much longer on a sheave above the least size.
fix: Use a larger sheave if there is room.
source: Shigley, wire rope
