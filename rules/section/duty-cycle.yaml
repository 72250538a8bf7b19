title: Section survives its duty cycle
applies_to: section
kind: life
when: sums_damage
require: duty_factor >= design_factor
severity: required
field: duty_cycle
why: Each load level uses up a share of the fatigue life, and the part breaks when the shares add to one.
fix: Enlarge the section, ease the notch, or cut the cycles at the highest loads.
source: The Palmgren-Miner rule, as in Shigley
