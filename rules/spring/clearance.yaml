title: Coils stay clear of solid
applies_to: compression_spring
kind: fit
require: solid_deflection >= (1 + overrun) * max_deflection
parameters: {overrun: 0.15}
severity: required
field: free_length
remarks:
  max_deflection >= solid_deflection: The spring goes solid before it reaches its working load.
why: Near solid the coils touch unevenly and the rate climbs. At solid the spring is a rigid stop.
fix: Lengthen the free length, or shorten the working deflection.
source: Shigley, compression springs for static service
