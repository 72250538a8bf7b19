title: Oil film is thick enough
applies_to: journal_bearing
kind: life
require: min_film >= film_limit
severity: required
field: load
remarks:
  stationary: The journal does not turn, so no film carries its load.
  overloaded: The film cannot carry the load. It would be under 1 % of the clearance, and is counted as none.
why: A thinner film lets dirt and the peaks of the two surfaces touch, which scores the journal.
fix: Use a larger or longer bearing, a thicker or cooler oil, or less load.
source: Trumpler's design criteria, as given in Shigley
