"""The decorators that compile kernels, and the cache that keeps them.

numba checks a cached function against its own file only, and so misses a change to a function that it
calls in another. Here each kernel is cached in a folder named after the source of its module and of all
the solver's modules that it imports, directly or not. numba also trusts its files, so that one damaged by a
power cut fails or crashes every later run. Here a file carries a checksum, and a bad one is compiled again.
"""

from __future__ import annotations

import hashlib
import pickle
import re
import sys
import uuid
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import caching, compiler, serialize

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
    # `enable_caching` would put numba's own cache here.
    compiled._cache = _KernelCache(function)
    return cast(Function, compiled)


class _KernelCache(caching.NullCache):
    """A file for each signature of a kernel: a SHA-256 digest, then the pickle that it is the digest of.

    With no index, processes that compile at the same time cannot undo each other's work.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function
        self._folder = cache_folder() / "kernels" / _source_key(function.__module__)

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        """None makes numba compile the kernel."""
        target_context.refresh()
        try:
            content = self._path(sig, target_context.codegen()).read_bytes()
        except OSError:
            return None
        digest, pickled = content[:32], content[32:]
        if hashlib.sha256(pickled).digest() != digest:
            return None
        try:
            signature, parts = pickle.loads(pickled)
        except (ImportError, AttributeError):  # It names a class that has moved since.
            return None
        return compiler.CompileResult._rebuild(target_context, *parts) if signature == sig else None

    def save_overload(self, sig: Any, cres: Any) -> None:
        """Where nothing can be written the kernel still works, and is compiled at each start."""
        if cres.library.has_dynamic_globals:  # addresses that hold in this process alone
            return
        pickled = serialize.dumps((sig, cres._reduce()))
        path = self._path(sig, cres.codegen)
        unfinished = path.with_suffix(f".{uuid.uuid4().hex[:8]}")
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            unfinished.write_bytes(hashlib.sha256(pickled).digest() + pickled)
            unfinished.replace(path)
        except OSError:
            with suppress(OSError):
                unfinished.unlink()

    def _path(self, signature: Any, codegen: Any) -> Path:
        function = self._function
        captured = serialize.dumps([cell.cell_contents for cell in function.__closure__ or ()])
        kernel = (function.__module__, function.__qualname__, captured, str(signature))
        tools = (sys.version, numba.__version__, np.__version__, codegen.magic_tuple())
        key = hashlib.sha256(repr((kernel, tools)).encode()).hexdigest()[:16]
        return self._folder / f"{function.__name__}-{key}.nbc"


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
