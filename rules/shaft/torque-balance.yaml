title: Torques on the shaft balance
applies_to: shaft
kind: input
require: unbalanced_torque == 0
severity: required
field: loads
why: At a steady speed the torque that enters a shaft must leave it. If it does not, a load is missing or has the wrong sign.
fix: Add the missing drive or driven_load, or correct the torques. One machine on a shaft may leave its load out, and takes the rest.
source: Equilibrium, within 1 % of the greatest torque
