title: Key is long enough for its shaft
applies_to: key
kind: proportion
require: length >= ratio * shaft_diameter
parameters: {ratio: 1.25}
severity: required
why: A short key lets the hub rock, which loads one end of the keyseat.
fix: Lengthen the key, and the hub with it.
source: Workshop practice for parallel keys
