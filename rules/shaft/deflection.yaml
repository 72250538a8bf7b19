title: Shaft deflects no more than its limit
applies_to: shaft
kind: stiffness
when: given(deflection_limit)
require: max_deflection <= deflection_limit
severity: required
field: deflection_limit
why: A shaft that is strong enough can still bend enough to rub or to open a seal.
fix: Thicken the shaft, or bring the supports closer to the loads. A stronger steel is no stiffer.
source: The design's own limit
