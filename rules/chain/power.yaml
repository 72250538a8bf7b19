title: Chain is rated for its power
applies_to: roller_chain
kind: life
when: is_running
require: power_factor >= design_factor
severity: required
field: size
why: Above its rating a chain fails early, by fatigue of the link plates or by impact on the rollers.
fix: Use more teeth on the smaller sprocket, more strands, or another size of chain.
source: ANSI B29.1 power ratings, as in Shigley
