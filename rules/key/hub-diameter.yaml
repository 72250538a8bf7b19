title: Hub is thick enough around its keyway
applies_to: key
kind: proportion
require: hub.diameter >= least_hub_ratio * shaft_diameter
severity: advisory
why: A thin hub splits from the corner of its keyway.
fix: Enlarge the hub to 1.5 shaft diameters in steel, or 2 in cast iron.
source: Workshop practice for keyed hubs
