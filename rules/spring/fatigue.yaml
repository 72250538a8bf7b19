title: Coil does not fail in fatigue
applies_to: [compression_spring, extension_spring, torsion_spring]
kind: life
when: load_varies
require: fatigue_factor >= design_factor
severity: required
field: wire_diameter
why: A varying load starts a crack at the inside of the coil.
fix: Use thicker wire or a smaller coil, or have the spring shot-peened. If the deflection is fixed, add coils.
source: Shigley, fatigue of helical springs
