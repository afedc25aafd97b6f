"""What `bench` and `batch` share: many solves behind one progress bar."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from meterroute.cli.console import progress_bar
from meterroute.cli.interrupt import Interrupt
from meterroute.progress import Progress

if TYPE_CHECKING:
    from meterroute.bench.workers import Workers


def run_on_workers(
    work: Callable[[Workers, Progress, Callable[[], bool]], None], workers: Workers, interrupt: Interrupt
) -> None:
    from meterroute.planning.solving.solve import prepare

    with progress_bar() as progress:
        if workers.processes > 1 and workers.scheduler is None:
            # Once, here: local workers then find the kernels in the cache.
            compiling = partial(
                progress, "Preparing the solver. This happens once, and takes a minute or so.", None
            )
            interrupt.wait_for(lambda: prepare(cancelled=interrupt.asked, on_slow=compiling))
        # After Ctrl-C, Dask's processes are closed in order, not abandoned.
        interrupt.wait_for(lambda: work(workers, progress, interrupt.asked), lambda: workers.use_dask)
