title: Bearing lasts its required life at the wanted reliability
applies_to: rolling_bearing
kind: life
when: runs
require: dynamic_rating >= required_rating
severity: required
why: >-
  Rolling contact ends in fatigue of the raceways.
  The application factor carries the margin, so no design factor is applied.
fix: Choose a bearing with at least the required rating, or lower its load.
source: Shigley, the load-life law with a Weibull spread of lives
