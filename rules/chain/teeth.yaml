title: Smaller sprocket has enough teeth
applies_to: roller_chain
kind: proportion
require: fewest_teeth >= least
parameters: {least: 17}
severity: advisory
field: driver
why: On few teeth the chain's speed varies with each link, which brings noise and wear.
fix: Use more teeth, with a smaller pitch if space is short.
source: Shigley, roller chain
