title: Load cannot turn the worm from rest
applies_to: worm_pair
kind: fit
when: must_self_lock
require: locking_friction <= static_friction
severity: required
field: must_self_lock
why: If friction does not hold the thread, the load runs back when the motor stops.
fix: Reduce the lead angle with fewer starts or a thicker worm, or fit a brake.
source: Statics of the thread
remarks:
  friction < locking_friction: Running friction is too low to hold it, so vibration can set it moving
