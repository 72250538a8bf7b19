title: Ratio is modest for one stage
applies_to: roller_chain
kind: proportion
require: max(ratio, 1 / ratio) < most
parameters: {most: 5}
severity: advisory
field: driven
why: A large ratio leaves few teeth in mesh, and a worn chain rides up the large sprocket.
fix: Use two stages.
source: Design practice for roller chain
