title: Enough teeth are in contact
applies_to: bevel_pair
kind: proportion
require: contact_ratio >= 1.2
severity: advisory
field: pinion.teeth
why: If one pair of teeth leaves before the next takes over, they knock.
fix: Use more teeth of a smaller module, or a smaller pressure angle.
source: Tredgold's equivalent spur gears, with equal addenda
