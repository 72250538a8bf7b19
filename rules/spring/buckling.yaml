title: Spring does not buckle
applies_to: compression_spring
kind: strength
when: may_buckle
require: free_length < stable_length
severity: required
field: free_length
why: A slender spring bows sideways like a column.
fix: Shorten the spring or widen its coil; or guide it on a rod or in a hole, and set guided to true.
source: Shigley, stability of compression springs
