"""The public benchmark instances: their sizes, and where their files are."""

from __future__ import annotations

import os
import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from meterroute.errors import InputError, Remedy
from meterroute.folders import RESOURCES, cache_folder
from meterroute.importers.benchmark import BENCHMARK_SUFFIXES
from meterroute.language import tr
from meterroute.model import District

_ORIGIN = "https://raw.githubusercontent.com"
_TIMEOUT_SECONDS = 20


class Size(NamedTuple):
    """Enough figures to tell an instance from another file of the same name."""

    junctions: int
    segments: int
    required: int
    capacity: float
    walk_cost: float


class Instance(NamedTuple):
    name: str
    authors: str
    origin_path: str  # below the address of the origin
    size: Size
    sha256: str

    @property
    def file_name(self) -> str:
        return self.name + Path(self.origin_path).suffix


@cache
def instances() -> Mapping[str, Instance]:
    known = {}
    for family in tomllib.loads((RESOURCES / "instances.toml").read_text(encoding="utf-8")).values():
        folder = "{repository}/{commit}/{folder}".format(**family)
        for name, (file, *size, sha256) in family["instances"].items():
            known[name] = Instance(name, family["authors"], f"{folder}/{file}", Size(*size), sha256)
    return known


def instance_named(name: str) -> Instance | None:
    """By our name or by that of the file at its origin, in any letter case."""
    return next((instance for instance in instances().values() if name.lower() in _stems(instance)), None)


def recognise(district: District) -> Instance | None:
    """The public instance that the district holds: the name and the size must both agree."""
    instance = instance_named(district.name)
    return instance if instance and district.benchmark and size_of(district) == instance.size else None


def size_of(district: District) -> Size:
    streets, rules = district.streets, district.benchmark
    assert rules is not None
    walk_cost = sum(rules.walk_costs.values())
    return Size(len(streets.at_junction), len(streets), len(district.required), rules.capacity, walk_cost)


def instance_path(name: str, data_folder: Path | None = None) -> Path:
    """The instance's file anywhere below `data_folder`; without a folder, downloaded on first use."""
    instance = instance_named(name)
    if instance is None:
        raise InputError(tr("There is no public benchmark instance named {name}.").format(name=name))
    return _download(instance) if data_folder is None else _local_copy(instance, data_folder)


def _stems(instance: Instance) -> tuple[str, str]:
    return instance.name.lower(), Path(instance.origin_path).stem.lower()


def _local_copy(instance: Instance, folder: Path) -> Path:
    files = sorted(path for path in folder.rglob("*") if path.suffix.lower() in BENCHMARK_SUFFIXES)
    for stem in _stems(instance):
        for path in files:
            if path.stem.lower() == stem:
                return path
    message = tr("{folder} holds no file {name}. Choose the folder that holds it, or none to download it.")
    raise InputError(message.format(folder=folder, name=instance.file_name))


def _download(instance: Instance) -> Path:
    import pooch

    pooch.get_logger().setLevel("WARNING")
    origin = os.environ.get("METERROUTE_BENCHMARK_URL") or _ORIGIN
    url, folder = f"{origin.rstrip('/')}/{instance.origin_path}", cache_folder() / "benchmarks"
    downloader = pooch.HTTPDownloader(timeout=_TIMEOUT_SECONDS)
    try:
        return Path(pooch.retrieve(url, instance.sha256, instance.file_name, folder, downloader=downloader))
    except OSError as error:
        message = tr(
            "{name} could not be downloaded from {url} into {folder}. "
            "Check the network, or choose a folder that holds a copy."
        )
        raise InputError(
            message.format(name=instance.file_name, url=url, folder=folder), remedies=(Remedy("data"),)
        ) from error
    except ValueError as error:
        message = tr(
            "The download of {name} from {url} is not the published file. "
            "Try again, or choose a folder that holds a copy."
        )
        raise InputError(
            message.format(name=instance.file_name, url=url), remedies=(Remedy("data"),)
        ) from error
