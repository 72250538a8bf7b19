title: Bolt reaches far enough into its nut or tapped part
applies_to: bolted_joint
kind: proportion
# Without a length nothing can pass, but a tapped part that is too thin can still fail.
when: given(members) and (given(length) or is_cap_screw and engagement < ratio * diameter)
require: engagement >= ratio * diameter
parameters: {ratio: 0.8}
severity: required
field: length
why: With less thread engaged than a plain nut has, the threads can strip before the bolt reaches its proof load.
fix: Use a longer bolt, or a thicker tapped part.
source: Workshop practice; a plain nut is at least 0.8 diameters high
