from datetime import date

from PySide6.QtCore import QDate, Qt


def test_the_dates_skip_a_holiday_and_an_unticked_date_and_can_be_undone(on_plan, qtbot):
    def fill_in(dialog):
        dialog.first.setDate(QDate(2027, 4, 20))
        dialog.country.setCurrentIndex(dialog.country.findData("BR"))
        # Wednesday the 21st is Tiradentes' Day.
        assert [dialog.dates.item(row).text()[:10] for row in range(3)] == [
            "Tue 20 Apr",
            "Wed 21 Apr",
            "Thu 22 Apr",
        ]
        dialog.dates.item(2).setCheckState(Qt.CheckState.Unchecked)
        qtbot.waitUntil(lambda: dialog.dates.count() == 4)
        dialog.ok.click()

    on_plan.expect(fill_in)
    on_plan.work.dating.dates.trigger()
    assert [on_plan.district.calendar.date_of(day) for day in (1, 2)] == [
        date(2027, 4, 20),
        date(2027, 4, 23),
    ]
    assert on_plan.district.plan_is_current
    on_plan.document.history.undo()
    assert on_plan.district.calendar.date_of(1) is None


def test_a_week_without_a_working_day_is_refused(on_plan):
    def untick_all(dialog):
        for box in dialog.weekdays:
            box.setChecked(False)
        dialog.ok.click()
        assert "at least one working day" in dialog.problem.text()
        dialog.reject()

    on_plan.expect(untick_all)
    on_plan.work.dating.dates.trigger()
    assert not on_plan.document.modified
