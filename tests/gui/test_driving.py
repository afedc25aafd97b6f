import pytest
from PySide6.QtWidgets import QWidget

from meterroute.gui.dialogs.driving import DrivingDialog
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
