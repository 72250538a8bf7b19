title: Key has the standard width for its shaft
applies_to: key
kind: proportion
require: width == standard_width
severity: advisory
why: Key stock, cutters and bought-in hubs come in the standard sections.
fix: Use the standard section for this shaft.
source: DIN 6885-1 and ANSI B17.1
