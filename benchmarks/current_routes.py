"""Improves Santa Maria's made-up current routes in each of the three ways, and prints a Markdown table.

    python benchmarks/current_routes.py DATA [--seconds 60] [--threads 2]

DATA has towns/santa-maria. The baseline is the current routes, each in its best order, scored in the same
run. Each solve starts from the district as it was loaded, so its time includes that scoring.
"""

import argparse
import time
from pathlib import Path

import meterroute
from meterroute.planning.current.comparison import Figures
from meterroute.planning.solving.warm_up import prepare
from meterroute.planning.verify import plan_faults

_HEADINGS = ["Plan", "Routes", "Walking, s", "Of the best order", "Longest, min", "Over the shift"]
_HEADINGS += ["Change route", "Change day", "Largest day shift", "Seconds"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--threads", type=int, default=2)
    given = parser.parse_args()
    town = given.data / "towns" / "santa-maria"
    district = meterroute.load_meters(
        meterroute.import_map(town / "streets.geojson"), town / "billing-export.csv"
    )
    prepare()
    started = time.perf_counter()
    before = meterroute.compare_with_current(district)
    assert before is not None

    def row(name: str, figures: Figures, *changes: str) -> None:
        ratio = figures.walk_seconds / before.best_order.walk_seconds
        cells = [
            name,
            figures.routes,
            f"{figures.walk_seconds:,.0f}",
            f"{ratio:.3f}",
            f"{figures.longest_seconds / 60:.0f}",
        ]
        cells += [figures.over_shift, *(changes or [""] * 3), f"{time.perf_counter() - started:.0f}"]
        print("|", " | ".join(map(str, cells)), "|", flush=True)

    print("|", " | ".join(_HEADINGS), "|\n" + "|---" * len(_HEADINGS) + "|")
    row("As listed", before.as_listed)
    row("Best order", before.best_order)
    for extent, routes in (("order", None), ("routes", None), ("days", None), ("days", 92)):
        started = time.perf_counter()
        solved = meterroute.solve(
            district,
            from_current=extent,
            max_routes=routes,
            time_limit_seconds=given.seconds,
            threads=given.threads,
        )
        result = meterroute.compare_with_current(solved)
        assert result and result.after and not plan_faults(solved)
        shares = (
            f"{count / len(result.moves):.1%}"
            for count in (result.meters_changed_route, result.meters_changed_day)
        )
        shift = max(abs(move.new.day - move.old_day) for move in result.moves if move.old_day)
        row(f"`{extent}`" + (f", {routes} routes" if routes else ""), result.after, *shares, str(shift))


if __name__ == "__main__":
    main()
