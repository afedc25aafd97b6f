"""The file that a command changes, and the checks that keep a command from destroying one."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from meterroute.errors import InputError
from meterroute.store.stamp import stamp_of

if TYPE_CHECKING:
    from meterroute.model import District


class ProblemOnDisk:
    """A district or a benchmark file, as it was when it was opened."""

    def __init__(self, path: Path) -> None:
        import meterroute
        from meterroute.importers.benchmark import is_benchmark

        self.path = path
        self._stamp = stamp_of(path)
        self.district = meterroute.load(path)
        self.is_district_file = path.suffix.lower() == ".mroute" or not is_benchmark(path)

    @classmethod
    def to_change(cls, path: Path) -> ProblemOnDisk:
        opened = cls(path)
        if not opened.is_district_file:
            raise InputError(f"{path} is a benchmark file, which is never changed. Give a .mroute district.")
        check_writable(path)
        return opened

    def store(self, district: District) -> None:
        """If another program has saved the file since it was opened, both versions are kept."""
        import meterroute

        if stamp_of(self.path) in (self._stamp, None):
            meterroute.save(district, self.path)
            return
        names = (self.path.with_stem(f"{self.path.stem} ({number})") for number in range(2, 10_000))
        beside = next(name for name in names if not name.exists())
        meterroute.save(district, beside)
        raise InputError(f"{self.path} was changed by another program meanwhile. The result is in {beside}.")


def check_writable(path: Path) -> None:
    """Refuses before the work is done what would be refused after it."""

    class Tried(Exception):
        pass

    from meterroute.store.atomic import replacing

    with suppress(Tried), replacing(path):
        raise Tried


def check_output(output: Path, *inputs: Path | None) -> None:
    """Refuses an output that cannot be written, or that is one of the inputs."""
    for source in inputs:
        with suppress(OSError):
            if source and output.samefile(source):
                raise InputError(f"{output} is an input of this command. Write to another file.")
    check_writable(output)
