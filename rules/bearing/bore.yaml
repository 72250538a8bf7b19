title: Bearing's bore matches its seat
applies_to: rolling_bearing
kind: fit
when: given(support)
require: bore == seat_diameter
severity: required
why: The inner ring must be a close fit on the shaft.
fix: Choose a bearing with the seat's diameter, or change the seat.
source: Geometry
