"""An error's remedies, as buttons."""

from PySide6.QtWidgets import QWidget

from meterroute.errors import MeterrouteError, Remedy
from meterroute.gui.widgets.messages import ask
from meterroute.gui.widgets.wording import amount_text
from meterroute.language import tr
from meterroute.model import District
from meterroute.planning.solving.options import SolveOptions


def choose_remedy(
    window: QWidget, district: District, error: MeterrouteError, failed: SolveOptions
) -> Remedy | None:
    captions = [_caption(district, remedy, failed) for remedy in error.remedies]
    answer = ask(window, str(error), *captions, cancel=tr("Close"))
    return None if answer is None else error.remedies[answer]


def _caption(district: District, remedy: Remedy, failed: SolveOptions) -> str:
    option, value = remedy
    if option == "shift-minutes":
        return tr("Try a shift of {time}").format(time=amount_text(district, 60 * float(value)))
    if option == "only-days":
        earlier = int(value.split(",")[0]) < min(failed.only_days)
        return tr("Use earlier days too") if earlier else tr("Use later days too")
    return {
        "keep-routes": tr("Allow overtime"),
        "readers": tr("Add a stand-in"),
        "fewest": tr("Use as many readers as it takes"),
    }[option]
