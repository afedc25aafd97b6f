"""The Help menu's boxes."""

from collections.abc import Iterator
from operator import itemgetter

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QWidget

from meterroute.gui.dialogs.dialog import Dialog
from meterroute.gui.tables.rows import Column, RowTable
from meterroute.gui.widgets.controls import plain_name
from meterroute.gui.widgets.messages import inform
from meterroute.language import tr


def show_how_to(parent: QWidget) -> None:
    paragraphs = [
        tr("1. Streets. Import a map, or download the streets of a place. Mark those that must be read."),
        tr(
            "2. Meters. If you have a meter list, load it. It marks the streets and sets their reading times."
        ),
        tr("3. Crew. Say how many readers, days and hours there are, and whether they walk or drive."),
        tr("4. Solve. Stop when the routes are good enough. Move, pin or lock what only you know."),
        tr("5. Export. Print a sheet for each reader, and send the reading order to billing."),
        tr("If the meter list names today's routes, the Plan menu compares and improves them."),
        tr("Next month, open the same district, load the new meter list and choose Re-plan."),
        tr("On the map, the wheel zooms and dragging pans. Shift-click adds to the selection."),
        tr(
            "Click a meter to see its row, then drag it to move it. The Streets menu corrects the map, "
            "and the View menu puts an aerial photo behind it."
        ),
        tr("A segment is a street between two junctions. Deadhead is walking a segment without reading it."),
    ]
    inform(parent, "\n\n".join(paragraphs))


def show_keys(window: QMainWindow) -> None:
    """Lists the menus' own shortcuts, so it cannot fall behind them."""
    native = QKeySequence.SequenceFormat.NativeText
    actions = _actions_in(window.menuBar())
    rows = [(plain_name(each), key) for each in actions if (key := each.shortcut().toString(native))]
    rows += [(tr("Go to a step"), "Ctrl+1 … Ctrl+5"), (tr("Clear the selection, then the route"), "Esc")]
    rows += [(tr("Read a street of the directions earlier or later"), "Alt+↑, Alt+↓")]
    table = RowTable(sortable=False)
    table.setMinimumSize(520, 440)
    table.fill(
        [
            Column(tr("To do this"), itemgetter(0), characters=0),
            Column(tr("Press"), itemgetter(1), characters=16),
        ],
        rows,
    )
    dialog = Dialog(window, tr("Keyboard shortcuts"), tr("Close"), can_cancel=False)
    dialog.arrange(table)
    dialog.run()


def _actions_in(menu: QWidget) -> Iterator[QAction]:
    """In the order of the menus."""
    below = {each.menuAction(): each for each in menu.findChildren(QMenu)}
    pending = menu.actions()
    while pending:
        action = pending.pop(0)
        pending[:0] = below[action].actions() if action in below else []
        yield action


def show_about(parent: QWidget) -> None:
    from meterroute.version import __version__

    paragraphs = [
        f"meterroute {__version__}",
        tr("Plans the routes of a utility's meter readers. Free software, under the MIT licence."),
        tr("Maps from OpenStreetMap are © OpenStreetMap contributors, under the ODbL."),
        tr("The window uses Qt, under the LGPL, and Material Design Icons."),
    ]
    inform(parent, "\n\n".join(paragraphs))
