title: Mating plate and pin do not crush each other
applies_to: pin
kind: strength
require: mate_bearing_factor >= design_factor
severity: required
field: mate.thickness
why: A hole that yields grows oval, and the joint works loose.
fix: Use a thicker mate or a larger pin, or make the softer of the two stronger.
source: Shigley, bolted and riveted joints loaded in shear
