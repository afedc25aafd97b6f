"""The best order found for the routes that the meter list names, kept so that it is searched for once."""

from dataclasses import dataclass


@dataclass(frozen=True)
class BestOrder:
    """It names meters and not segments, since each solve may cut the segments differently."""

    # For each segment in turn: the index of one of its meters, and whether it is read from tail to head.
    visits: tuple[tuple[int, bool], ...] = ()
    basis: str = ""  # differs once the meters, their routes or the streets do
