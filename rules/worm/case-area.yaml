title: Case has the recommended area
applies_to: worm_pair
kind: proportion
when: given(case_area)
require: case_area >= least_case_area
severity: advisory
field: case_area
why: A small case sheds too little heat for a set of this size.
fix: Enlarge the case, or give it fins.
source: AGMA's least lateral area, as Shigley gives it
