title: Bolt does not fail in fatigue
applies_to: bolted_joint
kind: life
when: load_varies
require: fatigue_factor >= design_factor
severity: required
field: thread
why: The bolt's share of a varying load starts a crack at the first engaged thread.
fix: Use more or larger bolts, rolled threads, or a longer bolt and stiffer members to lower the joint constant.
source: Shigley, fatigue loading of tension joints
