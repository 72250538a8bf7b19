title: Teeth are accurate enough for their speed
applies_to: gear_pair
kind: proportion
when: given(quality) or not given(dynamic_factor)
require: pitch_line_speed <= speed_limit
severity: required
field: quality
why: Errors in the teeth cause impacts that grow with speed.
fix: Cut the teeth to a higher quality number, or use a smaller pinion.
source: AGMA 2001, as Shigley gives it
