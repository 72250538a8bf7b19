title: Coil is easy to wind and to handle
applies_to: [compression_spring, extension_spring, torsion_spring]
kind: proportion
require: least_index <= index <= greatest
parameters: {greatest: 12}
severity: advisory
field: wire_diameter
why: A tight coil cracks in winding, and a loose one tangles and holds its size poorly.
fix: Change the coil's diameter or the wire's.
source: Shigley, mechanical springs
