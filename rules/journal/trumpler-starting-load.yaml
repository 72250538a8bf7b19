title: Starting load is light enough
applies_to: journal_bearing
kind: life
require: starting_unit_load <= limit
parameters: {limit: 300 psi}
severity: required
field: starting_load
why: There is no film until the journal turns, so every start wears the lining.
fix: Use a larger or longer bearing, start unloaded, or lift the journal with pressurised oil.
source: Trumpler's design criteria, as given in Shigley
