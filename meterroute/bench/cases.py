"""Chooses the cases of a suite or a folder, and opens them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from fnmatch import fnmatchcase
from pathlib import Path

import meterroute
from meterroute.bench.data import recognise
from meterroute.bench.published import Case
from meterroute.errors import InputError
from meterroute.importers.benchmark import is_benchmark, read_benchmark
from meterroute.language import tr
from meterroute.model import District
from meterroute.solver.methods import METHODS


def benchmark_files(folder: Path) -> dict[str, Path]:
    """By instance name, in natural order. A broken .dat file is included, so that it is reported."""
    files = [path for path in folder.rglob("*") if path.is_file()]
    files = [path for path in files if path.suffix.lower() == ".dat" or is_benchmark(path)]
    if not files:
        raise InputError(f"{folder} holds no benchmark file. Choose another folder.")
    paths = {path.relative_to(folder).as_posix(): path for path in files}
    short = {path.relative_to(folder).with_suffix("").as_posix(): path for path in files}
    named = short if len(short) == len(paths) else paths
    return dict(sorted(named.items(), key=lambda item: re.sub(r"\d+", lambda n: n[0].zfill(12), item[0])))


def choose(cases: Sequence[Case], patterns: Sequence[str] = (), sample: int | None = None) -> list[Case]:
    """The cases whose instance fits a pattern; of these, `sample` evenly spread from first to last."""
    wanted = [pattern.lower() for pattern in patterns] or ["*"]
    chosen = [case for case in cases if any(fnmatchcase(case.instance.lower(), one) for one in wanted)]
    if not chosen:
        raise InputError(f"No instance is named {' or '.join(patterns)}. The first is {cases[0].instance}.")
    if sample is None or sample >= len(chosen):
        return chosen
    if sample < 1:
        raise InputError("The sample must have 1 case or more.")
    return [chosen[round(i * (len(chosen) - 1) / max(1, sample - 1))] for i in range(sample)]


def open_case(case: Case, path: Path) -> District:
    """The instance in the file, with the case's crew and depot."""
    district = meterroute.set_depot(
        meterroute.set_crew(read_benchmark(path), readers=case.readers), case.depot
    )
    if (case.published or case.best_known) and not recognise(district):
        message = tr("{path} differs from the published {name}. Use another copy.")
        raise InputError(message.format(path=path, name=case.instance))
    return district


def methods_for(depot: bool, one_way: bool) -> list[str]:
    """The methods that cover a kind of benchmark problem."""
    return [
        name
        for name, method in METHODS.items()
        if (method.depot if depot else method.open_routes) and (method.one_way or not one_way)
    ]
