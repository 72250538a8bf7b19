title: Belts are rated for their power
applies_to: belt_drive
kind: life
when: given(table_rating) and is_running
require: power_factor >= design_factor
severity: required
field: belts
why: Above its rating a belt fails early, from tension and bending together.
fix: Use more belts, a larger section or larger pulleys.
source: Shigley, V-belts, with the maker's rating
