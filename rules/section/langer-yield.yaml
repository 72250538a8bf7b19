title: Section does not yield on its first cycle
applies_to: section
kind: strength
when: needs_langer_check
require: langer_factor >= design_factor
severity: required
field: shape
why: Under a high mean stress a part can be safe in fatigue and still yield the first time it is loaded.
fix: Enlarge the section, lower the mean load, or use a material with a higher yield strength.
source: Langer's yield line, as in Shigley
