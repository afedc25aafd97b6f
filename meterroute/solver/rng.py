"""Random numbers for kernels. The state is an array, so a run does not depend on which thread it is on."""

import numpy as np
from numpy.typing import NDArray

from meterroute.solver.compiled import inlined, signed

Rng = NDArray[np.uint64]


def seeded(*seed: int) -> Rng:
    return (
        np.random.SeedSequence([part % 2**64 for part in seed]).generate_state(1, np.uint64).astype(np.uint64)
    )


@inlined
def _next_32_bits(rng: Rng) -> int:
    # Knuth's 64-bit linear congruential generator, whose upper half is sound.
    rng[0] = rng[0] * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
    return signed(rng[0] >> np.uint64(32))


@inlined
def below(rng: Rng, limit: int) -> int:
    """An integer from 0 to limit - 1."""
    return (_next_32_bits(rng) * limit) >> 32


@inlined
def uniform(rng: Rng) -> float:
    """A number strictly between 0 and 1."""
    return (_next_32_bits(rng) + 0.5) / 4294967296.0
