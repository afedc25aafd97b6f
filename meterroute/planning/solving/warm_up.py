"""Compiling the kernels, or loading them from the cache, before a solve's clock starts."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import AbstractContextManager, suppress

from meterroute.errors import Cancelled
from meterroute.progress import never
from meterroute.solver.budget import Budget
from meterroute.solver.methods import METHODS

_PATIENCE_SECONDS = 1.0
_ENOUGH_TO_BREED = 8  # iterations, with which `ga` uses each kind of crossover on the toy
_ready: dict[str, Future[None]] = {}
_compiling: set[str] = set()  # the methods whose kernels were not all in the cache


def prepare(
    method: str = "ga",
    cancelled: Callable[[], bool] = never,
    on_slow: Callable[[], None] | None = None,
    fill_cache: Callable[[], None] | None = None,
) -> None:
    """Return once the kernels of `method`, one of `METHODS` or "radio", are ready.

    `on_slow` is called now and then while they compile, but not while they load, however long that takes.
    Compiling cannot be interrupted, so it runs on a thread that a cancelled caller leaves behind.
    That thread first calls `fill_cache`, which may compile elsewhere.
    """
    mine: Future[None] = Future()
    ready = _ready.setdefault(method, mine)
    if ready is mine:
        threading.Thread(target=_run, args=(method, ready, fill_cache), name="compile", daemon=True).start()
    waited = 0.0
    while not wait([ready], 0.1).done:
        waited += 0.1
        if cancelled():
            raise Cancelled
        if on_slow and method in _compiling and waited > _PATIENCE_SECONDS:
            on_slow()
    ready.result()


def _run(method: str, ready: Future[None], fill_cache: Callable[[], None] | None) -> None:
    try:
        if fill_cache:
            _compiling.add(method)
            fill_cache()
            _compiling.discard(method)
        with _on_compile(lambda: _compiling.add(method)):
            _solve_a_toy(method)
        ready.set_result(None)
    except BaseException as error:
        with suppress(KeyError):
            del _ready[method]
        ready.set_exception(error)


def _on_compile(callback: Callable[[], None]) -> AbstractContextManager[object]:
    """While it is entered, `callback` is called whenever numba starts to compile a function."""
    from numba.core import event

    class Listener(event.Listener):
        def on_start(self, event: object) -> None:
            callback()

        def on_end(self, event: object) -> None:
            pass

    return event.install_listener("numba:compile", Listener())


def _solve_a_toy(method: str) -> None:
    import numpy as np

    from meterroute.solver.bounds.quick import quick_bound
    from meterroute.solver.distances import measure
    from meterroute.solver.incumbent import Incumbent
    from meterroute.solver.problem import NONE, Network, Problem

    # A ring with every other segment required.
    nodes = np.arange(12, dtype=np.int64)
    costs, depot = 1 + nodes % 5, NONE if method == "radio" or METHODS[method].open_routes else 0
    network = Network(12, nodes, (nodes + 1) % 12, costs, costs, costs, nodes % 2 == 0, nodes < 0, depot)
    problem = Problem(network, capacity=9, fleet=3)
    quick_bound(problem, Budget(iterations=1))
    if method == "radio":
        from meterroute.solver.radio.toy import solve_a_toy

        solve_a_toy()
    else:
        measure(network, Budget(), most_in_matrix=0)
        METHODS[method].load()(problem, Budget(iterations=2), 1, Incumbent())
        if method in ("ga", "exact"):
            METHODS["ga"].load()(problem, Budget(iterations=_ENOUGH_TO_BREED), 1, Incumbent())
