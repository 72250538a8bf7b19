title: Hook does not yield in bending
applies_to: extension_spring
kind: strength
require: hook_bending_factor >= design_factor
severity: required
field: wire_diameter
why: The loop is a curved beam, and opens under too much load.
fix: Use thicker or stronger wire, or a smaller coil.
source: Shigley, extension springs
