title: Column does not yield under its eccentric load
applies_to: column
kind: strength
when: is_eccentric
require: secant_factor >= design_factor
severity: required
field: eccentricity
why: A load beside the axis bends the column, and the bending moves the load further out.
fix: Bring the load nearer the axis, deepen the section in that plane, or shorten the column.
source: The secant formula; Shigley, columns with eccentric loading
