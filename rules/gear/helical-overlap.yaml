title: Helical face spans two axial pitches
applies_to: gear_pair
kind: proportion
when: helix_angle > 0
require: face_contact_ratio >= 2
severity: advisory
field: face_width
why: With less overlap the length of contact varies, so the mesh is noisier and its pitting rating is less sure.
fix: Widen the face, or use a greater helix angle or a smaller module.
source: Shigley, range of the load-sharing ratio
