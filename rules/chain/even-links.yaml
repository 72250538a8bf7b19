title: Chain has an even number of links
applies_to: roller_chain
kind: proportion
when: given(links)
require: links == 2 * ceil(links / 2)
severity: advisory
why: An odd number needs an offset link, which is weaker than the rest.
fix: Add one link, and move the shafts to suit.
source: Shigley, roller chain
