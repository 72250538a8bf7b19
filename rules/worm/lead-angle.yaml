title: Lead angle suits the pressure angle
applies_to: worm_pair
kind: proportion
require: lead_angle <= greatest_lead_angle
severity: advisory
field: worm
why: A steep thread with a small pressure angle undercuts the gear's teeth.
fix: Use a greater pressure angle, fewer starts or a thicker worm.
source: AGMA 6022, as Shigley gives it
