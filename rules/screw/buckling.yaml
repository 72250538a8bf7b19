title: Screw does not buckle
applies_to: power_screw
kind: strength
when: in_compression
require: buckling_factor >= design_factor
severity: required
field: length
why: At full reach the screw is a column as thin as its core.
fix: Use a thicker screw, shorten its reach, guide its free end, or load it in tension.
source: Euler's and Johnson's formulas; Shigley, compression members
