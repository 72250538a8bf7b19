title: Backing is not crushed by the bolts
applies_to: bolt_group
kind: strength
when: sheared and given(backing)
require: backing_bearing_factor >= design_factor
severity: required
field: backing.thickness
why: The part behind the plate takes the same bolt forces.
fix: Use a thicker or stronger backing or larger bolts, or spread the bolts.
source: Shigley, bolted and riveted joints loaded in shear
