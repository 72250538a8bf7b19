title: Column does not buckle
applies_to: column
kind: strength
require: buckling_factor >= design_factor
severity: required
field: length
why: A member in compression can bow and collapse without warning, well below its yield strength.
fix: Enlarge the section, use a tube, or shorten or brace the column. Stronger steel helps only a short one.
source: Euler's and Johnson's formulas; Shigley, compression members
