title: Oil leaves the film cool enough
applies_to: journal_bearing
kind: life
require: max_temperature <= outlet_limit
severity: required
field: inlet_temperature
why: Hot oil loses its lighter fractions and oxidises, and the lining softens.
fix: Cool the supply, widen the clearance, use a thinner oil, or feed it at a higher pressure.
source: Trumpler's design criteria, as given in Shigley
