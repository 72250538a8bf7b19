title: Weld's stress is within the stated allowable
applies_to: weld_group
kind: strength
when: given(allowable_stress)
require: throat_stress <= allowable_stress
severity: required
field: allowable_stress
why: A code or a specification sets this stress, with its own safety factor in it.
fix: Use a larger or longer weld, or spread the welds farther from their centroid.
source: The design's own figure
