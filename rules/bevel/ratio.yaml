title: Ratio suits one stage
applies_to: bevel_pair
kind: proportion
require: ratio <= 10
severity: advisory
field: gear.teeth
why: A large ratio needs a very large gear or a weak pinion.
fix: Share the ratio between two stages.
source: Design practice for gear trains
