title: A support takes the thrust
applies_to: shaft
kind: fit
when: net_thrust != 0
require: unheld_thrust == 0
severity: required
field: supports
why: A shaft that nothing locates slides until something rubs.
fix: Set takes_thrust on one support, and fit a bearing there that can carry it.
source: Equilibrium
