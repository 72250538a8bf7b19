title: Initial tension is one that a maker can hold
applies_to: extension_spring
kind: proportion
when: given(initial_tension) and initial_tension > 0 N
require: least_initial_stress <= initial_stress <= greatest_initial_stress
severity: advisory
field: initial_tension
why: Outside this band the tension is hard to wind in, and varies from spring to spring.
fix: Change the initial tension or the index.
source: Shigley, extension springs
