title: Beam's deflection is within its limit
applies_to: section
kind: stiffness
when: limits_deflection
require: deflection <= beam.deflection_limit
severity: required
field: shape
why: A beam that is strong enough can still sag too far for what it carries.
fix: Deepen the section, or shorten the span.
source: The design's own limit
