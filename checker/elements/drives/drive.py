"""A motor or engine, where power enters a train."""

from checker.machine import Machine, Power


class Drive(Machine):
    type = "drive"
    stages = (Power,)
    outputs = ("speed", "torque", "power")
    flow = -1
