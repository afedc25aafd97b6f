from dataclasses import replace

from PySide6.QtCore import Qt

from meterroute.gui.dialogs.route_ticks import RouteTicks
from meterroute.model import Crew
from tests.districts import grid_district
from tests.exporters.plans import planned, with_plan


def test_the_routes_to_export_can_be_ticked_by_day(qtbot):
    district = grid_district(crew=Crew(readers=3, days=12))
    ticks = RouteTicks(district, district.crew.keys(), [(5, 1)])
    qtbot.addWidget(ticks)
    ticks.filter.setText("day 1")
    ticks.tick_all.click()
    assert ticks.ticked == [(1, 1), (1, 2), (1, 3)]


def test_a_route_over_its_shift_is_named_wherever_the_plan_is_handed_out(planner, tmp_path):
    district = replace(planned(), crew=Crew(2, shift_minutes=15, names=("Ana", "Bruno")))
    planner.open(with_plan(district, *district.plan.routes))
    warning = "Over the shift of 15 min: Ana (+6 min)."
    assert planner.sees(warning) and planner.sees("Too long: Ana")
    planner.go_to(5)
    assert planner.sees(warning)
    assert [each._badge.text() for each in planner.work.steps.buttons] == ["✓", "!", "✓", "!", "5"]

    def export(dialog):
        assert warning in dialog._warnings.text().replace("\xa0", " ")
        dialog.ok.click()

    planner.files = [tmp_path / "steps.csv"]
    planner.expect(export)
    planner.work.exporting.other.trigger()
    assert planner.sees(f"Saved steps.csv. {warning}")


def test_a_plan_that_is_out_of_date_is_not_exported_unawares(on_plan, tmp_path):
    on_plan.document.select([1])
    on_plan.work.marking.release.trigger()
    assert on_plan.sees("The plan is out of date")
    on_plan.files = [tmp_path / "steps.csv"]
    on_plan.expect("Export…", "Cancel", "Export…", "Export it anyway")
    on_plan.work.exporting.other.trigger()
    assert not (tmp_path / "steps.csv").exists()
    on_plan.work.exporting.other.trigger()
    assert "Street 1" in (tmp_path / "steps.csv").read_text(encoding="utf-8-sig")
    on_plan.solve(on_plan.work.solving.replan)
    assert on_plan.district.plan_is_current
    assert not on_plan.sees("The plan is out of date")


def test_only_the_ticked_routes_are_exported(on_plan, tmp_path):
    def tick_the_second(dialog):
        dialog.which.setCurrentIndex(1)
        dialog.ok.click()
        assert dialog.problem.text() == "Tick at least one route."
        dialog.routes.list.item(1).setCheckState(Qt.CheckState.Checked)
        dialog.ok.click()

    on_plan.files = [tmp_path / "tracks.gpx"]
    on_plan.expect(tick_the_second)
    on_plan.work.exporting.tracks.trigger()
    text = (tmp_path / "tracks.gpx").read_text(encoding="utf-8")
    assert text.count("<trk>") == 1
    assert "Bo, day 1" in text


def test_the_routes_own_files_are_not_replaced_unasked(on_plan, tmp_path):
    def one_each(dialog):
        dialog.one_file_each.setChecked(True)
        dialog.ok.click()

    on_plan.files = [tmp_path / "day.gpx"] * 2
    on_plan.expect(one_each, one_each, "Cancel")
    on_plan.work.exporting.tracks.trigger()
    first, *others = tmp_path.glob("*.gpx")
    assert len(others) == 3
    first.write_text("mine", encoding="utf-8")
    on_plan.work.exporting.tracks.trigger()
    assert first.read_text(encoding="utf-8") == "mine"


def test_the_map_is_saved_as_a_picture(on_plan, tmp_path):
    on_plan.files = [tmp_path / "map"]
    on_plan.work.exporting.picture.trigger()
    assert (tmp_path / "map.png").read_bytes().startswith(b"\x89PNG")
