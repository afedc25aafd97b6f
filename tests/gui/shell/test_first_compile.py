import multiprocessing.context
import os

from meterroute.folders import cache_folder
from meterroute.gui.shell import first_compile


def test_one_child_compiles_for_each_installation_of_the_solver(tmp_path, monkeypatch):
    (tmp_path / "kernel.py").touch()
    monkeypatch.setattr(first_compile, "_SOLVER", tmp_path)
    started, start = [], multiprocessing.context.SpawnProcess.start
    monkeypatch.setattr(
        multiprocessing.context.SpawnProcess,
        "start",
        lambda child: (started.append(child.name), start(child)),
    )
    first_compile.fill_cache()
    first_compile.fill_cache()
    assert len(started) == 1
    assert any(cache_folder().rglob("*.nbc"))
    os.utime(tmp_path / "kernel.py", (1, 1))
    first_compile.fill_cache()
    assert len(started) == 2


def test_a_cache_that_cannot_be_written_starts_no_child(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("METERROUTE_CACHE", str(tmp_path / "file"))
    started = []
    monkeypatch.setattr(multiprocessing.context.SpawnProcess, "start", lambda child: started.append(child))
    first_compile.fill_cache()
    assert not started
