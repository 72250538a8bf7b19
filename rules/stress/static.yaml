title: Point does not yield or fracture
applies_to: stress_point
kind: strength
require: static_factor >= design_factor
severity: required
field: stress
why: A ductile material yields, and a brittle one cracks, when the combined stress reaches its strength.
fix: Lower the stress with more material or less load, or use a stronger material.
source: Shigley, failures from static loading
