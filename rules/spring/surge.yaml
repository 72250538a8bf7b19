title: Spring does not surge
applies_to: [compression_spring, extension_spring]
kind: stiffness
when: is_forced
require: surge_frequency >= ratio * forcing_frequency
parameters: {ratio: 15}
severity: required
field: wire_diameter
why: A harmonic of the motion can set up a wave along the coils, which raises the stress and lets the follower jump.
fix: Use thicker wire, a smaller coil or fewer coils.
source: Shigley, critical frequency of helical springs
