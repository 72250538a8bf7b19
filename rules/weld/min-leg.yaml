title: Fillet is large enough for the thicker part
applies_to: weld_group
kind: proportion
when: fillet and (given(plate_thickness) or given(support_thickness))
require: leg >= least_leg
severity: advisory
field: leg
why: Thick plate chills a small weld, which then cracks.
fix: Use a larger leg, or preheat the parts.
source: Workshop practice for fillet welds
