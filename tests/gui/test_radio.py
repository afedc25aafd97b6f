"""Radio reading in the window."""

from dataclasses import replace

from PySide6.QtWidgets import QLabel

import meterroute
from meterroute.model import Crew, Travel
from tests.planning.radio.towns import town


def choose(box, text):
    box.setCurrentIndex(box.findText(text))
    box.activated.emit(box.currentIndex())


def test_a_planner_reads_by_radio_and_goes_back_to_walking(planner):
    points = [(50, 60), (150, 140), (250, 60), (150, 450)]
    on_foot = meterroute.set_radio_range(town(points, whole_segments=True), None)
    planner.open(replace(on_foot, crew=Crew(readers=1)))
    planner.go_to(3)
    crew = planner.work.crew
    assert not crew.radio_range.isVisible()

    choose(crew.travel, "By radio, from a van")
    assert crew.radio_range.isVisible()
    crew.radio_range.setValue(45)
    assert (planner.district.radio.range_metres, planner.district.crew.travel) == (45, Travel.VEHICLE)

    planner.go_to(4)
    planner.solve()
    assert planner.sees("At a range of 45 m, 300 m of driving reads 3 of 4 meters.")
    # The three meters lie along the 300 m that are driven, so no saving is claimed.
    assert not planner.sees("over driving every street with a meter")
    assert planner.sees("Meters out of range, to be read another way: 1 (m3).")
    step = planner.work.steps.buttons[3]
    assert step.accessibleDescription() == "Meters out of range: 1"
    assert "!" in [each.text() for each in step.findChildren(QLabel)]

    choose(crew.travel, "On foot")
    assert not planner.district.radio.on
    assert (planner.district.required, planner.district.read_times) == (on_foot.required, on_foot.read_times)
