title: Weld has an infinite life
applies_to: weld_group
kind: life
when: cyclic
require: fatigue_factor >= design_factor
severity: required
field: leg
why: A weld's toe and ends are sharp notches with a rough surface, where cracks start at low stress.
fix: Use a larger or longer weld, or a milder detail. A stronger steel hardly helps.
source: Shigley, fatigue loading of welded joints
