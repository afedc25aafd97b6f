"""What the steps' panels offer, and when."""

from meterroute.gui.widgets.wording import count_text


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
