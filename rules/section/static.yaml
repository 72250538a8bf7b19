title: Section carries its peak load
applies_to: section
kind: strength
when: needs_static_check
require: static_factor >= design_factor
severity: required
field: shape
why: A ductile section yields, and a brittle one cracks from its notch, under a single peak load.
fix: Enlarge the section or use a stronger material; if it is brittle, ease the notch too.
source: Shigley, failures from static loading
