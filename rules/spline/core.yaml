title: Core under the teeth does not yield in torsion
applies_to: spline
kind: strength
when: not given(seat)
require: core_factor >= design_factor
severity: required
field: minor_diameter
why: Only the metal inside the minor diameter can be counted on to carry the torque along the shaft.
fix: Use a larger spline or a stronger shaft.
source: Torsion of a round bar
