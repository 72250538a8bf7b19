title: Wound-up coil clears its pin
applies_to: torsion_spring
kind: fit
when: given(pin_diameter)
require: wound_inner_diameter > pin_diameter
severity: required
field: pin_diameter
why: The coil shrinks as it winds up. If it grips the pin, the legs take the rest of the turn and break.
fix: Use a thinner pin, a wider coil or more coils.
source: Shigley, helical torsion springs
