title: Shaft meets the 1927 ASME code
applies_to: section
kind: strength
when: follows_old_code
require: code_stress <= code_allowable
severity: required
field: shape
why: Old specifications hold shafts to this allowable stress, which carries its own safety factor. It ignores fillets and finish.
fix: Enlarge the shaft, or use a stronger steel.
source: ASME Code for the Design of Transmission Shafting, 1927
