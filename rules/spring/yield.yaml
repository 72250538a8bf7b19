title: Spring does not yield at its working load
applies_to: [compression_spring, extension_spring, torsion_spring]
kind: strength
require: yield_factor >= design_factor
severity: required
field: wire_diameter
why: A spring that yields takes a set, and no longer gives its force.
fix: Use thicker or stronger wire, or a smaller coil. If the deflection is fixed, add coils.
source: Shigley, mechanical springs
