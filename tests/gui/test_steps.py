"""What the steps' panels offer, and when."""

import time
from dataclasses import replace

from PySide6.QtWidgets import QLabel

from meterroute.gui.state import jobs
from meterroute.gui.widgets.wording import count_text, plan_warnings
from meterroute.model import Meter, Placement, Side
from meterroute.model.meters import Doubt
from tests.districts import grid_district
from tests.exporters.plans import walk, with_plan


def test_step_3_offers_dates_once_there_are_several_days(on_grid):
    on_grid.go_to(3)
    assert not on_grid.sees("Calendar")
    on_grid.work.crew.days.setValue(2)
    on_grid.expect(lambda dialog: dialog.reject())
    on_grid.press("Dates…")


def test_saving_stays_in_view_in_step_5_however_short_the_window(on_plan):
    save = on_plan.work.export.foot
    assert not save.isVisible()
    on_plan.window.resize(1366, 500)
    on_plan.go_to(5)
    assert on_plan.sees("Hand out the plan") and save.visibleRegion().boundingRect() == save.rect()


def test_counts_are_grouped_as_in_the_notices():
    assert count_text(1941) == "1,941"


def test_step_5_warns_of_a_long_way_round(planner):
    district, junctions = grid_district(8, 2), [*range(1, 9), *range(16, 8, -1)]
    between = walk(district, junctions[1:-1]).read_segments
    planner.open(with_plan(district, walk(district, junctions, deadhead=between)))
    planner.go_to(5)
    assert planner.sees("though they are only 100 m apart")


def test_the_billing_file_is_said_to_keep_the_rows_that_are_on_no_route(solved):
    district = replace(solved, meters=(Meter("1", 2, 30, reason="No such street"),))
    assert "left unchanged in this file" in plan_warnings(district, False, "billing")[-1]
    assert "the reading order omits them" in plan_warnings(district, False)[-1]


def test_step_5_counts_the_meters_that_may_be_in_the_wrong_place(solved):
    sure = Meter("1", 2, 30, placement=Placement(min(solved.required), 0.5, Side.LEFT))
    district = replace(solved, meters=(sure, sure._replace(id="2", doubt=Doubt.RIVER)))
    assert "may be in the wrong place: 1." in " ".join(plan_warnings(district, False))
    assert "wrong place" not in " ".join(plan_warnings(replace(solved, meters=(sure,)), False))


def test_a_slow_edit_explains_the_wait(on_grid, monkeypatch):
    def look(dialog):
        shown.extend(each.text() for each in dialog.findChildren(QLabel) if not each.isHidden())
        dialog.exec()

    shown = []
    monkeypatch.setattr(jobs, "run_once", look)
    on_grid.window.context.apply("Slow", lambda old: time.sleep(3 * jobs.QUICK_SECONDS) or old, "The reason")
    assert "The reason" in shown
