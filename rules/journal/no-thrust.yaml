title: Journal bearing carries no thrust
applies_to: journal_bearing
kind: fit
when: given(support)
require: thrust == 0
severity: required
field: support
why: A plain journal has no face to carry axial load, and a thrust collar is not checked here.
fix: Take the thrust at another support, with a bearing made for it.
source: Geometry
