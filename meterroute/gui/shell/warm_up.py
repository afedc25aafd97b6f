"""Loads the heavy libraries and compiles the solver in the background, once the first window is up."""

import gc
import threading
from importlib import import_module

from meterroute.gui.shell.failures import log_failure

_FOR_THE_MAP = ("meterroute.gui.shell.workspace", "scipy.sparse.csgraph", "meterroute.drawing.district")

# Two threads that import one package at once can each see it half made, so jobs wait their turn.
importing = threading.Lock()
map_loaded = threading.Event()


def start_warm_up() -> None:
    threading.Thread(target=_warm_up, name="warm-up", daemon=True).start()


def _warm_up() -> None:
    # A full collection stops every thread for a quarter of a second, and what is loaded here never dies.
    thresholds = gc.get_threshold()
    gc.set_threshold(*thresholds[:2], 1_000_000)
    try:
        with importing:
            for module in _FOR_THE_MAP:
                import_module(module)
        map_loaded.set()
        from meterroute.gui.shell.first_compile import fill_cache
        from meterroute.planning.solving.warm_up import prepare

        prepare(fill_cache=fill_cache)
    except Exception as error:  # The action that needs what failed will fail too, and tell the planner.
        log_failure(error)
    gc.freeze()
    gc.set_threshold(*thresholds)
