title: Unit load is usual for the application
applies_to: journal_bearing
kind: proportion
when: given(application)
require: least_usual_unit_load <= unit_load <= most_usual_unit_load
severity: advisory
field: length
why: Above the usual range the lining tires or wears; below it the bearing wastes power and may whirl.
fix: Change the length or the diameter.
source: Shigley, unit loads in use for sleeve bearings
