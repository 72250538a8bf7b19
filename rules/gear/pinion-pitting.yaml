title: Pinion's flanks do not pit
applies_to: gear_pair
kind: life
require: pinion_pitting_factor >= design_factor
severity: required
field: pinion
why: Repeated contact stress breaks flakes out of the flank.
fix: Harden the pinion, enlarge the pair, or widen the face.
source: AGMA 2001, as Shigley gives it; the factor is on load, so it is the square of SH
