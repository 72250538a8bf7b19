title: Key fits in its hub
applies_to: key
kind: fit
require: length <= hub.length
severity: advisory
why: Whatever stands out of the hub carries no load.
fix: Lengthen the hub, or shorten the key.
source: Workshop practice for parallel keys
