title: Thread holds the load by itself
applies_to: power_screw
kind: fit
when: must_self_lock
require: locking_friction <= friction
severity: required
field: friction
why: If friction does not hold the thread, the load runs back when the drive is let go.
fix: Use fewer starts, a finer pitch or a thicker screw; or fit a brake and set must_self_lock to false.
source: Shigley, the mechanics of power screws
