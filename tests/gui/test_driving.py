import pytest
from PySide6.QtWidgets import QWidget

from meterroute.gui.dialogs.crew.driving import DrivingDialog
from meterroute.model import Crew, RoadClass, Travel
from tests.districts import grid_district


@pytest.mark.parametrize(("miles", "kmh"), [(False, 10), (True, 16.1)])
def test_the_dialog_changes_only_the_speed_that_was_typed(qtbot, miles, kmh):
    parent, district = QWidget(), grid_district(crew=Crew(speed_kmh=20, travel=Travel.VEHICLE))
    dialog = DrivingDialog(parent, district, miles)
    assert dialog.finish() and dialog.district is district
    dialog.road_speeds.setChecked(True)
    dialog.speeds[RoadClass.RESIDENTIAL].setValue(10)
    assert dialog.finish()
    assert dialog.district.driving.class_speeds == ((RoadClass.RESIDENTIAL, kmh),)
    assert dialog.district.crew == district.crew


def test_a_van_has_road_speeds_and_says_that_its_turns_are_unknown(planner):
    planner.open(grid_district(crew=Crew(1, speed_kmh=36, travel=Travel.VEHICLE)))
    planner.go_to(3)

    def tick(dialog):
        dialog.road_speeds.setChecked(True)
        dialog.accept()

    planner.expect(tick)
    planner.press("Road speeds and turns…")
    assert planner.district.walk_seconds(planner.district.streets[1]) == 12  # 100 m at 30 km/h
    planner.go_to(4)
    planner.solve()
    assert planner.sees("turn restrictions and barriers are unknown")
