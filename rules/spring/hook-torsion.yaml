title: Hook does not yield in torsion
applies_to: extension_spring
kind: strength
require: hook_torsion_factor >= design_factor
severity: required
field: bend_radius
why: The tight bend from the body into the hook concentrates the shear stress.
fix: Ease the bend, or use thicker or stronger wire.
source: Shigley, extension springs
