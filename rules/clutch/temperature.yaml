title: Clutch stays cool enough in one engagement
applies_to: disk_clutch
kind: life
when: given(engagement)
require: final_temperature <= engagement.allowable_temperature
severity: required
field: engagement
why: All the energy of slip becomes heat, and a hot lining loses its friction.
fix: Use heavier plates, or engage at a lower slip speed or with less load.
source: Shigley, energy considerations and temperature rise in clutches
