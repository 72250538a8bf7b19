title: Enough teeth are in contact
applies_to: gear_pair
kind: proportion
require: total_contact_ratio >= 1.2
severity: required
field: pinion.teeth
why: If one pair of teeth leaves before the next takes over, they knock.
fix: Use more teeth of a smaller module, full-depth teeth, or a helix.
source: Shigley, least contact ratio
