"""The `meterroute` command: its commands, and the exit status for each way that one can end."""

import gc
import os
import sys
import tempfile
import traceback
from collections.abc import Callable, Sequence
from contextlib import suppress
from io import TextIOWrapper
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from meterroute.cli.commands import (
    batch,
    bench,
    current,
    dates,
    driving,
    editing,
    exporting,
    importing,
    info,
    meter_list,
    solving,
    window,
)
from meterroute.cli.console import Status, say
from meterroute.errors import Cancelled, InfeasibleError, MeterrouteError
from meterroute.version import __version__

COMMANDS: dict[str, Callable[..., None]] = {
    "import": importing.import_streets,
    "meters": meter_list.meters,
    "edit": editing.edit,
    "dates": dates.dates,
    "driving": driving.driving,
    "info": info.info,
    "current": current.current,
    "solve": solving.solve,
    "compare": solving.compare,
    "bound": solving.bound,
    "export": exporting.export,
    "bench": bench.bench,
    "batch": batch.batch,
    "demo": window.demo,
}
_WINDOW = "window"


def run() -> None:
    """The entry point: runs the command line of this process, and ends the process."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows pipe cannot encode every street name
    if "--json" in sys.argv:
        _reserve_standard_output()
    # At its usual pace, the collector goes over the libraries' objects again and again while they load.
    gc.set_threshold(200_000)
    status = main()
    gc.freeze()  # and once more on the way out
    if status == Status.INTERRUPTED:
        # A thread may still be compiling, and a normal exit would wait for it.
        with suppress(OSError):
            sys.stdout.flush()
        os._exit(status)
    sys.exit(status)


def run_windowed() -> None:
    """The entry point without a console, where Windows gives a program no standard streams."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
    sys.exit(main([_WINDOW, "--", *sys.argv[1:2]]))


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs a command and returns its exit status. No exception gets past it."""
    given = sys.argv[1:] if arguments is None else list(arguments)
    if not given or (len(given) == 1 and given[0] not in COMMANDS and window.looks_like_a_file(given[0])):
        arguments = [_WINDOW, *given]
    try:
        # Without arguments, Typer reads them itself, and on Windows expands their wildcards.
        _application()(arguments, prog_name="meterroute")
    except SystemExit as ending:
        return int(ending.code or Status.DONE)
    except (Cancelled, KeyboardInterrupt):
        say("Interrupted.")
        return Status.INTERRUPTED
    except MeterrouteError as error:
        say(error)
        return Status.NO_PLAN if isinstance(error, InfeasibleError) else Status.BAD_INPUT
    except MemoryError:
        say("There is not enough memory. Close other programs, or cut the district into smaller ones.")
        return Status.FAULT
    except Exception as error:
        say(f"meterroute met a fault of its own ({type(error).__name__}: {error}).{_log_traceback()}")
        return Status.FAULT
    return Status.DONE


class _Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        """Typer takes an `EOFError` for the user's Ctrl-D. No command reads keys, so it is a fault."""
        try:
            return super().invoke(ctx)
        except EOFError as error:
            raise RuntimeError(f"data ended too early: {error}") from error


def _application() -> typer.Typer:
    application = typer.Typer(
        cls=_Commands,
        help="Plans the routes of a utility's meter readers. `meterroute [FILE]` opens the window.",
        epilog="Exit status: 0 done, 2 bad input, 3 no feasible plan, 130 interrupted.",
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    application.callback()(_common_options)
    for name, command in COMMANDS.items():
        application.command(name, short_help=(command.__doc__ or "").splitlines()[0])(command)
    application.command(_WINDOW, hidden=True)(window.window)
    return application


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"meterroute {__version__}")
        raise typer.Exit


def _common_options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def _reserve_standard_output() -> None:
    """Whatever compiled libraries and child processes print goes to standard error from here on."""
    with suppress(OSError):
        reserved = os.dup(1)
        os.dup2(2, 1)
        sys.stdout = os.fdopen(reserved, "w", encoding="utf-8")


def _log_traceback() -> str:
    """Writes the current exception to a file, and returns the sentence that says where."""
    with (
        suppress(OSError),
        tempfile.NamedTemporaryFile(
            "w", encoding="utf-8", prefix="meterroute-", suffix=".log", delete=False
        ) as log,
    ):
        log.write(f"meterroute {__version__}, Python {sys.version}\n{sys.argv}\n{traceback.format_exc()}")
        return f" The details to report are in {log.name}."
    return ""
