"""How a vehicle moves."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Driving:
    road_speeds: bool = False  # whether each road has a speed of its own

    @property
    def basis(self) -> str:
        """Differs when anything differs that a plan depends on. Empty for the defaults."""
        return "" if self == type(self)() else repr(self)
