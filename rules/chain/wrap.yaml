title: Chain wraps enough of the smaller sprocket
applies_to: roller_chain
kind: proportion
require: wrap >= least
parameters: {least: 120 deg}
severity: advisory
field: centre_distance
why: With few teeth in mesh, each wears fast and the chain may jump.
fix: Move the shafts apart, or lower the ratio.
source: Design practice for roller chain
