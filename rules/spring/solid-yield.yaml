title: Spring does not yield when pressed solid
applies_to: compression_spring
kind: strength
require: solid_factor >= design_factor
severity: required
field: free_length
why: A spring is often pressed solid in assembly or overload, and must come back to its length.
fix: Shorten the free length, add coils, use stronger wire, or remove the set.
source: Shigley, compression springs for static service
