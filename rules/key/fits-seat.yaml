title: Key stays on its step of the shaft
applies_to: key
kind: fit
when: given(seat)
require: length <= room_on_seat
severity: required
why: A key cannot run past a shoulder or off the end of the shaft.
fix: Shorten the key, lengthen the step, or centre the seat on it.
source: Geometry
