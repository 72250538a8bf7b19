title: Load overcomes the initial tension
applies_to: extension_spring
kind: fit
when: given(initial_tension)
require: max_force > initial_tension
severity: advisory
field: initial_tension
why: Below its initial tension the spring does not stretch at all.
fix: Lower the initial tension.
source: Shigley, extension springs
