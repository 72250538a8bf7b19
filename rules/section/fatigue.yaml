title: Section survives fatigue
applies_to: section
kind: life
when: needs_fatigue_check
require: fatigue_factor >= design_factor
severity: required
field: shape
why: A varying stress well below yield can start a crack that grows without warning.
fix: Enlarge the section, ease the notch with a larger radius, improve the finish, or use a stronger material.
source: Shigley, fatigue failure from variable loading
