title: Clutch carries its torque without slipping
applies_to: disk_clutch
kind: strength
require: slip_factor >= design_factor
severity: required
field: faces
why: A clutch that slips under load burns its lining.
fix: Add faces, enlarge the lining, or press it harder if its pressure allows.
source: Shigley, frictional-contact axial clutches
