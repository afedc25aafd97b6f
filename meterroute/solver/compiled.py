"""The decorators that compile kernels, and the cache that keeps them.

numba checks a cached function against its own file only, and so misses a change to a function that it
calls in another. Here each kernel is cached in a folder named after the source of its module and of all
the solver's modules that it imports, directly or not.
"""

from __future__ import annotations

import hashlib
import re
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np

from meterroute.folders import cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])
signed = cast(Callable[[Any], int], np.int64)
"""Gives a number in a kernel the usual type.

Mixing unsigned and signed integers would give a float, and each type of argument is compiled for apart.
"""

_njit: Any = numba.njit  # its own annotations lack the options below
_SOLVER = Path(__file__).parent
_IMPORT = re.compile(r"^from meterroute\.solver\.([\w.]+) import", re.MULTILINE)


def kernel(function: Function) -> Function:
    """Compile a function that Python may call. It releases the GIL, and is cached."""
    return _cached(function)


def hot_kernel(function: Function) -> Function:
    """A kernel that neither makes nor returns arrays, and so runs without counting references to them."""
    return _cached(function, _nrt=False)


def inlined(function: Function) -> Function:
    """Compile a small helper into the kernels that call it. It may neither make nor return arrays."""
    options = {"forceinline": True, "no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}
    return cast(Function, _njit(error_model="numpy", **options)(function))


def _cached(function: Function, **options: bool) -> Function:
    compiled = _njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True, **options)(function)
    config: Any = numba.config
    usual = config.CACHE_DIR
    config.CACHE_DIR = str(cache_folder() / "kernels" / _source_key(function.__module__))
    try:
        compiled.enable_caching()
    except RuntimeError:
        pass  # No folder can be written: the kernel still works, and is compiled at each start.
    finally:
        config.CACHE_DIR = usual
    return cast(Function, compiled)


@cache
def _source_key(module: str) -> str:
    sources: dict[Path, str] = {}
    waiting = [Path(sys.modules[module].__file__ or "")]
    while waiting:
        path = waiting.pop()
        if path not in sources and path.is_file():
            sources[path] = path.read_text(encoding="utf-8")
            waiting += [_SOLVER / f"{name.replace('.', '/')}.py" for name in _IMPORT.findall(sources[path])]
    return hashlib.sha256("".join(sorted(sources.values())).encode()).hexdigest()[:16]
