title: Bolts carry tension with their shear
applies_to: bolt_group
kind: strength
when: out_of_plane
require: tension_factor >= design_factor
severity: required
field: thread
why: A load out of the joint's plane stretches some bolts while they are sheared.
fix: Spread the bolts farther from the axis of tipping, or use larger or stronger bolts.
source: Elastic method for fastener groups, with the distortion-energy theory
