title: Oil in the sump is cool enough
applies_to: worm_pair
kind: life
require: sump_temperature <= sump_limit
severity: required
field: case_area
why: Hot oil thins and oxidises, and the teeth then score.
fix: Fit a fan, enlarge or fin the case, or raise the efficiency with more starts or a thinner worm.
source: Shigley, heat balance of a worm gear case
