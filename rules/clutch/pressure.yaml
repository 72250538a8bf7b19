title: Lining's pressure is within what is allowed
applies_to: disk_clutch
kind: life
when: given(actuating_force)
require: lining_pressure <= allowable_pressure
severity: required
field: actuating_force
why: An overpressed lining wears quickly and overheats.
fix: Lower the actuating force and add faces, or enlarge the lining.
source: Shigley, frictional-contact axial clutches
