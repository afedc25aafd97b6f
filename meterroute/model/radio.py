"""Reading by radio from a moving van."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Radio:
    range_metres: float | None = None  # None unless the meters are read by radio

    @property
    def basis(self) -> str:
        """Differs when anything differs that a plan depends on. Empty for the defaults."""
        return "" if self == type(self)() else repr(self)
