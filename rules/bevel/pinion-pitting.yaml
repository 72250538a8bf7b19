title: Pinion's flanks do not pit
applies_to: bevel_pair
kind: life
require: pinion_pitting_factor >= design_factor
severity: required
field: pinion
why: Repeated contact stress breaks flakes out of the flank.
fix: Enlarge the pair, harden the pinion, or crown the teeth.
source: AGMA 2003, as Shigley gives it; the factor is on load, so it is the square of SH
