title: Oil film is cool enough on average
applies_to: journal_bearing
kind: life
when: mean_temperature_is_limited
require: mean_temperature <= mean_limit
severity: required
field: inlet_temperature
why: Oil that runs hot oxidises, and must be changed often.
fix: Cool the supply, widen the clearance, use a thinner oil, or feed it at a higher pressure.
source: Older editions of Shigley, journal bearings
