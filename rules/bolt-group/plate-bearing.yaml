title: Plate is not crushed by the bolts
applies_to: bolt_group
kind: strength
when: sheared
require: plate_bearing_factor >= design_factor
severity: required
field: plate.thickness
why: A hole that yields grows oval, and the joint works loose.
fix: Use a thicker or stronger plate or larger bolts, or spread the bolts.
source: Shigley, bolted and riveted joints loaded in shear
