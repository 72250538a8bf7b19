title: Spline stays on its step of the shaft
applies_to: spline
kind: fit
when: given(seat)
require: length <= room_on_seat
severity: required
why: Teeth cannot engage beyond a shoulder or the end of the shaft.
fix: Shorten the engagement, lengthen the step, or centre the seat on it.
source: Geometry
