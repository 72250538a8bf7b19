title: Spring fits over its rod
applies_to: compression_spring
kind: fit
when: given(rod_diameter)
require: inner_diameter > rod_diameter
severity: required
field: rod_diameter
why: A spring that grips its rod wears, and loses force to friction.
fix: Use a thinner rod, or a wider coil.
source: Shigley, mechanical springs
