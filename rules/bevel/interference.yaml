title: Pinion has enough teeth to avoid undercut
applies_to: bevel_pair
kind: fit
require: pinion.teeth >= least_pinion_teeth
severity: advisory
field: pinion.teeth
why: The gear's tips dig into the roots of a pinion with few teeth.
fix: Use more teeth, a greater pressure angle, or a long-addendum pinion.
source: Tredgold's equivalent spur gears, with equal addenda
