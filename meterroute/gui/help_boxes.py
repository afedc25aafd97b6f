"""The Help menu's two boxes."""

from PySide6.QtWidgets import QWidget

from meterroute.gui.messages import inform
from meterroute.language import tr


def show_how_to(parent: QWidget) -> None:
    paragraphs = [
        tr("1. Streets. Import a map, or download the streets of a place. Mark those that must be read."),
        tr(
            "2. Meters. If you have a meter list, load it. It marks the streets and sets their reading times."
        ),
        tr("3. Crew. Say how many readers, days and hours there are."),
        tr("4. Solve. Stop when the routes are good enough. Move, pin or lock what only you know."),
        tr("5. Export. Print a sheet for each reader, and send the reading order to billing."),
        tr("Next month, open the same district, load the new meter list and choose Re-plan."),
        tr("On the map, the wheel zooms and dragging pans. Shift-click adds to the selection."),
        tr("A segment is a street between two junctions. Deadhead is walking a segment without reading it."),
    ]
    inform(parent, "\n\n".join(paragraphs))


def show_about(parent: QWidget) -> None:
    from meterroute.version import __version__

    paragraphs = [
        f"meterroute {__version__}",
        tr("Plans the routes of a utility's meter readers. Free software, under the MIT licence."),
        tr("Maps from OpenStreetMap are © OpenStreetMap contributors, under the ODbL."),
        tr("The window uses Qt, under the LGPL, and Material Design Icons."),
    ]
    inform(parent, "\n\n".join(paragraphs))
