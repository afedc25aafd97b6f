#!/usr/bin/env python3
"""Runs meterroute from this checkout, in an environment that it sets up for itself.

    python run.py              the window on the sample district; with no display, its route sheets
    python run.py test [ARGS]  the tests; ARGS go to pytest
    python run.py ARGS         the same as `meterroute ARGS`

It needs the standard library alone, and keeps to syntax that an old Python reads, to say that it is too old.
"""

import contextlib
import hashlib
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent
ENVIRONMENT = CHECKOUT / ".run-env"
WINDOWS = os.name == "nt"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if WINDOWS else "bin/python")
# Written last, so an environment without it was interrupted: where it was made, then what it was made from.
STAMP = ENVIRONMENT / "finished.txt"
OLDEST_PYTHON = (3, 11)


class SetUpError(Exception):
    pass


def say(text):
    print(text, file=sys.stderr, flush=True)


def wanted_stamp():
    project = hashlib.sha256((CHECKOUT / "pyproject.toml").read_bytes()).hexdigest()
    return [ascii(str(CHECKOUT)), project]


def found_stamp():
    if not (STAMP.is_file() and PYTHON.is_file()):
        return []
    return STAMP.read_text(encoding="ascii", errors="replace").splitlines()


@contextlib.contextmanager
def only_one_set_up():
    """A second run.py waits for the first. The system frees the lock if its holder is killed."""
    with (CHECKOUT / ".run-env.lock").open("a") as file:
        if WINDOWS:
            import msvcrt

            while True:
                with contextlib.suppress(OSError):  # each try waits ten seconds
                    msvcrt.locking(file.fileno(), msvcrt.LK_LOCK, 1)
                    break
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX)
        yield


def call(command, failure):
    """Shows what the command printed only if it fails: after Ctrl-C, that would be a traceback."""
    with tempfile.TemporaryFile() as log:
        if subprocess.call([str(part) for part in command], stdin=subprocess.DEVNULL, stdout=log, stderr=log):
            log.seek(0)
            raise SetUpError(log.read().decode(errors="replace") + failure)


def make_link_relative():
    """pip links the checkout by a .pth file in UTF-8, which Python 3.11 reads in the system's code page.

    A path that only goes up from the environment has no accents to misread.
    """
    for folder in ("Lib/site-packages", "lib/python*/site-packages"):
        for link in ENVIRONMENT.glob(folder + "/*meterroute*.pth"):
            link.write_text(os.path.relpath(CHECKOUT, link.parent) + "\n", encoding="ascii")


def keep_bytecode():
    """The libraries are installed without bytecode, and would be compiled again at each start.

    Where none is to be written beside the sources, it is kept in the environment.
    """
    if os.environ.pop("PYTHONDONTWRITEBYTECODE", None):
        os.environ.setdefault("PYTHONPYCACHEPREFIX", str(ENVIRONMENT / "bytecode"))


def set_up():
    wanted, found = wanted_stamp(), found_stamp()
    if found == wanted:
        return
    say(f"Setting up {ENVIRONMENT}. This needs the network, takes a few minutes, and is done once.")
    with contextlib.suppress(FileNotFoundError):
        STAMP.unlink()
    if found[:1] != wanted[:1]:
        shutil.rmtree(ENVIRONMENT, ignore_errors=True)
        call(
            [sys.executable, "-m", "venv", ENVIRONMENT],
            "Python could not make an environment. On Debian or Ubuntu: sudo apt install python3-venv",
        )
    make_link_relative()  # Python may not even start with the link of an earlier set-up.
    quick = ["--quiet", "--disable-pip-version-check", "--prefer-binary", "--no-compile"]
    call(
        [PYTHON, "-I", "-m", "pip", "install", *quick, "--editable", f"{CHECKOUT}[dask,test]"],
        "The libraries could not be installed; pip says why above. Check the network, then run this again.",
    )
    make_link_relative()
    STAMP.write_text("\n".join(wanted) + "\n", encoding="ascii")


def hand_over(command):
    """The command gets Ctrl-C itself, and its exit status is ours."""
    if not WINDOWS:
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def main(arguments):
    if sys.version_info < OLDEST_PYTHON:
        say(f"meterroute needs Python 3.11 or later, and this is {sys.version.split()[0]}. See python.org.")
        return 2
    try:
        if found_stamp() != wanted_stamp():
            with only_one_set_up():
                set_up()
    except KeyboardInterrupt:
        say("The set-up was interrupted. The next run starts it again.")
        return 130
    except SetUpError as error:
        say(str(error))
        return 2
    except OSError as error:
        say(f"The set-up failed ({error}). Put the checkout in a folder that you may write to.")
        return 2
    keep_bytecode()
    if arguments[:1] == ["test"]:
        os.chdir(CHECKOUT)
        return hand_over([str(PYTHON), "-m", "pytest", *arguments[1:]])
    # -P: a file in the caller's folder must not be taken for a library of the same name.
    return hand_over([str(PYTHON), "-P", "-m", "meterroute", *(arguments or ["demo"])])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
