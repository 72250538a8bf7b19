"""Miner's rule: each block of cycles uses up its share of the life at that stress."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import inf

from checker.dimensions import Cycles, SafetyFactor, Stress
from checker.mechanics.endurance import LOW_CYCLE, cycles_at
from checker.mechanics.formula import formula
from checker.mechanics.solve import find_root
from checker.problems import Unloaded


@dataclass(frozen=True)
class Block:
    """Cycles at one stress, on the S-N line S = a N^b. Nothing below `limit` does damage."""

    cycles: float
    amplitude: float
    mean: float
    mean_strength: float
    reversed_stress: Callable[[float, float, float], float]
    a: float
    b: float
    limit: float

    def damage(self, scale: float) -> float:
        if scale * self.mean >= self.mean_strength:
            return inf
        stress = self.reversed_stress(scale * self.amplitude, scale * self.mean, self.mean_strength)
        if stress <= self.limit:
            return 0
        life = cycles_at(stress, self.a, self.b)
        return self.cycles / life if life >= LOW_CYCLE else inf  # the line says nothing of shorter lives


@formula("D")
def miner_sum(n: Sequence[Cycles], N: Sequence[Cycles]) -> float:
    """Miner's sum of cycles applied over cycles to failure."""
    return sum(applied / life for applied, life in zip(n, N, strict=True))


@formula("n_f")
def miner_factor(sigma_a: Stress, blocks: Sequence[Block]) -> SafetyFactor:
    """The factor on every load that brings Miner's sum to one; σa is the greatest amplitude."""
    if sigma_a == 0:
        raise Unloaded
    return _scale_to_failure(tuple(blocks), 2 * max(block.a for block in blocks) / sigma_a)


@lru_cache(maxsize=64)  # every load case of a duty cycle asks for the same sum
def _scale_to_failure(blocks: tuple[Block, ...], enough: float) -> float:
    return find_root(lambda scale: sum(block.damage(scale) for block in blocks) - 1, 0, enough, "Miner's sum")
