title: Spur face is three to five pitches wide
applies_to: gear_pair
kind: proportion
when: helix_angle == 0
require: 3 * circular_pitch <= face_width <= 5 * circular_pitch
severity: advisory
field: face_width
why: A narrow face needs large gears, and a wide one is hard to load evenly.
fix: Change the face width or the module.
source: Shigley, proportions of spur gears
