title: Chain's length suits the centre distance
applies_to: roller_chain
kind: fit
when: given(links) and given(centre_distance)
require: least <= spare_links <= most
parameters: {least: -0.1, most: 2}
severity: required
field: links
why: A short chain cannot be joined, and a long one whips and jumps teeth.
fix: Use the next even number of links above length_in_pitches, or move the shafts to suit the chain.
source: Geometry of an open chain
