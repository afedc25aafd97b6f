"""Opening and saving a district."""

from __future__ import annotations

from pathlib import Path

from meterroute.errors import InputError
from meterroute.language import tr
from meterroute.model import District


def load(path: Path | str) -> District:
    """A saved district, or a benchmark file."""
    from meterroute.importers.benchmark import BENCHMARK_SUFFIXES, is_benchmark, read_benchmark

    path = Path(path)
    if path.suffix.lower() != ".mroute":
        if is_benchmark(path) or path.suffix.lower() in BENCHMARK_SUFFIXES:
            return read_benchmark(path)
        from meterroute.importers.maps.import_map import MAP_SUFFIXES

        if path.name.lower().endswith(tuple(MAP_SUFFIXES)) and path.exists():
            raise InputError(tr("{path} is a map, not a district. Import it first.").format(path=path))
    from meterroute.store.mroute import open_district

    return open_district(path)


def save(district: District, path: Path | str) -> None:
    """Write a .mroute file, whole or not at all."""
    from meterroute.store.mroute import save_district

    save_district(district, Path(path))
