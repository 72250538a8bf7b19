title: Chain's tension is well below its breaking load
applies_to: roller_chain
kind: strength
require: tension_factor >= max(least_tension_factor, design_factor)
severity: required
field: size
why: A slow or stalled chain carries little power, but its tension can still stretch or break it.
fix: Use a larger chain, more strands or larger sprockets.
source: Diamond Chain's advice on working load
