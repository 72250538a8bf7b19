title: Fillet is not too large for the thinner part
applies_to: weld_group
kind: proportion
when: fillet and (given(plate_thickness) or given(support_thickness))
require: leg <= ratio * thinner_part
parameters: {ratio: 0.8}
severity: advisory
field: leg
why: A fillet as large as the plate melts its edge and distorts it, and the plate then governs.
fix: Use a smaller leg and a longer weld, or a thicker plate.
source: Workshop practice for fillet welds
