import queue
from itertools import chain, repeat
from types import SimpleNamespace

from meterroute.planning.solving import watch
from meterroute.solver.budget import Budget
from tests.exporters.plans import planned


def test_one_plan_that_was_slow_to_make_does_not_hold_back_the_next(monkeypatch):
    work = chain([0], repeat(1000))
    monkeypatch.setattr(watch, "time", SimpleNamespace(thread_time=work.__next__, perf_counter=lambda: 0))
    plan, shown = planned().plan, queue.Queue()
    with watch.Watch(Budget(), lambda update: update.plan and shown.put(update.plan)) as watching:
        for _ in range(2):
            watching._newest = lambda: plan
            assert shown.get(timeout=30) is plan
