"""A train as a block diagram, with the speed, torque and power at each stage."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from checker.dimensions import MOMENT, POWER, SPEED, Dimension
from checker.machine.element import Element
from checker.machine.train import Port
from checker.machine.transmission import Machine, Transmission
from checker.mechanics import strength
from checker.problems import Blocked
from checker.reading import schemas
from checker.worksheet.figures import Block, Figure


def _root(node: Element) -> Element:
    while inlet := node.assembly.train.inlets.get(node):
        node = inlet.shaft if node is inlet.machine else inlet.machine
    return node


def starts_train(shaft: Element) -> bool:
    """True of one shaft in each train, which draws it: a train need not have a drive, but always has a shaft."""
    ports = shaft.assembly.train.ports.get(_root(shaft))
    return bool(ports and ports[0].shaft is shaft)


def _shown(sheet: Element, name: str, kind: Dimension, work: Callable[[], float]) -> str:
    try:
        return sheet.show(work(), kind)
    except Blocked:
        return f"{name} unknown"


def _state(sheet: Element, speed: Callable[[], float], torque: Callable[[], float]) -> Iterator[str]:
    yield _shown(sheet, "speed", SPEED, speed)
    yield _shown(sheet, "torque", MOMENT, torque)
    yield _shown(sheet, "power", POWER, lambda: strength.power_from_torque(torque(), speed()))


def _member_state(machine: Machine, member: str) -> Iterator[str]:
    return _state(machine, lambda: machine.speed_of(member), lambda: abs(machine.assembly.train.draw(machine, member)))


def _throughput(shaft: Element) -> float:
    """The torque that enters a shaft, or that which leaves it if that is more."""
    train = shaft.assembly.train
    draws: list[float] = []
    for port in train.ports[shaft]:
        try:
            draws.append(train.draw(port.machine, port.member))
        except Blocked:
            if not any(draw < 0 for draw in draws) and port == train.inlets.get(shaft, port):
                raise
    typed = [shaft.optional(f"{load}.torque") for load in shaft.any_of("loads")]
    return max(sum(max(0, way * torque) for torque in torques) for torques in (draws, typed) for way in (1, -1))


def _takes_power(machine: Machine, member: str) -> bool | None:
    with suppress(Blocked):
        if draw := machine.assembly.train.draw(machine, member):
            return draw > 0
    return None


def _beyond(node: Element, port: Port) -> Block:
    is_machine = node is port.machine
    block = _block(port.shaft if is_machine else port.machine)
    return replace(block, feeds_back=_takes_power(port.machine, port.member) is is_machine)


def _block(node: Element) -> Block:
    following = [_beyond(node, port) for port in node.assembly.train.outlets(node)]
    kind = schemas.schema(node.type)["title"]
    if not isinstance(node, Machine):
        lines = [kind, *_state(node, lambda: node["speed"], lambda: _throughput(node))]
        with suppress(Blocked):
            lines.append(node.given("rotation"))
        return Block(node.name, lines, following, filled=True)
    if not isinstance(node, Transmission):
        return Block(node.name, [kind, *_member_state(node, "")], following)
    lines = [kind]
    with suppress(Blocked):
        lines.append(f"ratio {node.show(node['ratio'])}")
        if (efficiency := node.efficiency_of_flow()) < 1:
            lines.append(f"efficiency {node.show(efficiency)}")
    block = Block(node.name, lines, following)
    for member in (member for member in node.members if node.seat_field(member) not in node.inputs):
        outside = Block(member, ["not on a shaft", *_member_state(node, member)])
        is_source = bool(_takes_power(node, member))
        if is_source and node not in node.assembly.train.inlets:
            return replace(outside, following=[block])
        block = replace(block, following=[*following, replace(outside, feeds_back=is_source)])
    return block


def power_flow(shaft: Element) -> Figure:
    shaft.assembly.train.require_a_tree(shaft)
    return Figure("Power flow", (), flow=_block(_root(shaft)))
