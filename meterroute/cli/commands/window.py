"""Opens the window, or shows what the program does where there is no display."""

import os
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from meterroute.cli import options as flags
from meterroute.cli.commands.solving import solve_in_view
from meterroute.cli.console import progress_bar, report, say
from meterroute.cli.interrupt import Interrupt
from meterroute.cli.sheet_language import sheets_in
from meterroute.errors import Cancelled, InputError

_DEMO_FOLDER = Path("meterroute-sample")


def looks_like_a_file(argument: str) -> bool:
    """Tells `meterroute FILE` from an option or a misspelt command."""
    return not argument.startswith("-") and (not argument.isalpha() or Path(argument).is_file())


def window(file: Annotated[Path | None, Argument()] = None) -> None:
    """Open the window."""
    from meterroute.gui.shell.system_check import has_display

    if file and not file.exists():
        raise InputError(f"{file} does not exist. Check the name and the folder.")
    if has_display() or os.environ.get("QT_QPA_PLATFORM"):  # vnc and offscreen need no display
        _open(file)
    elif file:
        raise InputError(
            f"There is no display to show {file} on. `meterroute --help` lists what works without one."
        )
    else:
        demo()


def demo(
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FOLDER", help="Write the sheets here, with no window.")
    ] = None,
    as_json: flags.Json = False,
) -> None:
    """Open the sample district. With no display, solve it and write its route sheets."""
    from meterroute.folders import SAMPLE_DISTRICT
    from meterroute.gui.shell.system_check import has_display

    if output is None and not as_json:
        if has_display():
            _open(SAMPLE_DISTRICT)
            return
        say("There is no display, so the sample district is solved here.")
    _write_sheets(SAMPLE_DISTRICT, (output or _DEMO_FOLDER).absolute(), as_json)


def _open(file: Path | None) -> None:
    from meterroute.gui.shell.system_check import missing_libraries_message

    if message := missing_libraries_message():
        raise InputError(message)
    from meterroute.gui.shell.app import main

    if status := main(file):
        raise Exit(status)


def _write_sheets(district_file: Path, folder: Path, as_json: bool) -> None:
    import meterroute
    from meterroute.cli.summaries import plan_figures, plan_lines
    from meterroute.planning.solving.options import SolveOptions
    from meterroute.store.atomic import make_folder

    make_folder(folder)
    with Interrupt() as interrupt:
        district, _ = solve_in_view(meterroute.load(district_file), SolveOptions(), interrupt)
    if interrupt.asked():
        raise Cancelled
    files = []
    with sheets_in(None), progress_bar() as progress:
        for format in ("pdf", "csv"):
            files += meterroute.export(district, format, folder / f"routes.{format}", progress=progress)
    lines = [*plan_lines(district), *(f"Wrote {file}" for file in files)]
    report(as_json, plan_figures(district) | {"files": files}, lines)
