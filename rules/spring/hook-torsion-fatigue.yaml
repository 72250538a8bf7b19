title: Hook does not fail in torsional fatigue
applies_to: extension_spring
kind: life
when: load_varies
require: hook_torsion_fatigue_factor >= design_factor
severity: required
field: bend_radius
why: A varying load starts a crack in the bend from the body into the hook.
fix: Ease the bend, use thicker wire, or narrow the range of the load.
source: Shigley, extension springs
