"""Fills the solver's cache from another process.

Compiling holds Python's lock for up to a second at a time, so on a thread it would freeze the window.
"""

import hashlib
import multiprocessing
import os
import signal
import sys
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from meterroute.folders import cache_folder

_SOLVER = Path(__file__).resolve().parents[2] / "solver"


def fill_cache() -> None:
    """Returns at once if that was done before. Whatever fails here, the window compiles for itself."""
    with suppress(OSError):
        receipt = cache_folder() / "kernels" / f"{_fingerprint()}.done"
        receipt.parent.mkdir(parents=True, exist_ok=True)
        if receipt.exists() or not os.access(receipt.parent, os.W_OK):
            return
        child = multiprocessing.get_context("spawn").Process(target=_compile, args=(receipt,), daemon=True)
        child.start()
        child.join()


def stop_filling() -> None:
    """Each kernel is cached whole or not at all, so the next start goes on from here."""
    for child in multiprocessing.active_children():
        child.terminate()


def _compile(receipt: Path) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(Exception):
        from meterroute.planning.solving.warm_up import prepare

        prepare()
        receipt.touch()


def _fingerprint() -> str:
    """Changes when the solver, numba or Python is installed anew."""
    numba = find_spec("numba")
    files = [*_SOLVER.rglob("*.py"), *([Path(numba.origin)] if numba and numba.origin else [])]
    stamps = sorted((str(file), file.stat().st_mtime_ns) for file in files if file.exists())
    return hashlib.sha256(repr((sys.version, stamps)).encode()).hexdigest()[:16]
