title: First thread does not yield at its root
applies_to: power_screw
kind: strength
require: root_factor >= design_factor
severity: required
field: pitch
why: The first thread in the nut takes more than its share, and bends where the core is already stressed.
fix: Use a coarser pitch, a thicker screw or a stronger material.
source: Shigley, the mechanics of power screws
