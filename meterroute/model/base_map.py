"""The aerial photo or other map that the window shows behind the streets."""

from dataclasses import dataclass


@dataclass(frozen=True)
class BaseMap:
    """No plan depends on it."""

    source: str = ""  # an XYZ address with {z}, {x} and {y}, or the path of an MBTiles file; "" for none
    credit: str = ""  # shown on the map
    max_zoom: int = 19  # the closest level to ask a server for; closer views enlarge its tiles

    @property
    def is_online(self) -> bool:
        return self.source.lower().startswith(("http://", "https://"))
