"""run.py, and what pyproject.toml promises."""

import ast
import os
import re
import runpy
import shutil
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[1]


def imported_libraries(*files):
    names = set()
    for node in (node for file in files for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))):
        if isinstance(node, ast.Import):
            names.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            names.add(node.module)
    return {name.split(".")[0] for name in names} - sys.stdlib_module_names - {"meterroute"}


def test_each_imported_library_is_declared_with_a_lower_bound():
    def plain(name):
        return re.sub(r"[-_.]", "", name).lower()

    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    requirements = project["dependencies"] + project["optional-dependencies"]["dask"]
    declared = {plain(name) for name, _ in (requirement.split(">=") for requirement in requirements)}
    providers = packages_distributions()
    libraries = imported_libraries(*(CHECKOUT / "meterroute").rglob("*.py"))
    assert "numba" in libraries
    assert not {name for name in libraries if declared.isdisjoint(map(plain, providers.get(name, [name])))}


def test_run_py_needs_only_the_standard_library():
    assert imported_libraries(CHECKOUT / "run.py") == set()


class Launcher:
    """run.py in a checkout of its own, with the programs that it starts recorded and not run."""

    def __init__(self, checkout, monkeypatch):
        self.checkout, self.pip_fails_with = checkout, None
        for name in ("run.py", "pyproject.toml"):
            shutil.copy(CHECKOUT / name, checkout)
        monkeypatch.setattr(subprocess, "call", self._call)

    @property
    def link(self):
        libraries = "Lib" if os.name == "nt" else "lib/python3.11"
        return self.checkout / ".run-env" / libraries / "site-packages" / "_editable_impl_meterroute.pth"

    def _call(self, command, **_):
        self.steps.append(command[command.index("-m") + 1])
        if self.steps[-1] == "venv":
            self._python.parent.mkdir(parents=True)
            self._python.touch()
        elif self.pip_fails_with is KeyboardInterrupt:
            raise KeyboardInterrupt
        else:
            self.link.parent.mkdir(parents=True, exist_ok=True)
            self.link.write_text(str(self.checkout), encoding="utf-8")
        return self.pip_fails_with if self.steps[-1] == "pip" else 0

    def __call__(self, *arguments):
        main = runpy.run_path(str(self.checkout / "run.py"))["main"]
        self.steps, self.command, self._python = [], [], main.__globals__["PYTHON"]
        main.__globals__["hand_over"] = self.command.extend
        return main(list(arguments))


@pytest.fixture
def launch(tmp_path, monkeypatch):
    (tmp_path / "Área de João").mkdir()
    monkeypatch.setattr(os, "environ", dict(os.environ))
    monkeypatch.chdir(tmp_path)
    return Launcher(tmp_path / "Área de João", monkeypatch)


def test_it_sets_up_once_and_again_when_the_project_changes(launch, capsys):
    launch()
    assert launch.steps == ["venv", "pip"]
    launch()
    assert launch.steps == []
    with (launch.checkout / "pyproject.toml").open("a") as file:
        file.write("\n")
    launch()
    assert launch.steps == ["pip"]
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize(("failure", "status"), [(KeyboardInterrupt, 130), (1, 2)])
def test_an_unfinished_set_up_is_started_afresh(launch, failure, status):
    launch.pip_fails_with = failure
    assert (launch(), launch.command) == (status, [])
    launch.pip_fails_with = None
    launch()
    assert launch.steps == ["venv", "pip"]


def test_a_checkout_that_has_moved_is_set_up_afresh(launch, tmp_path):
    launch()
    launch.checkout = launch.checkout.rename(tmp_path / "moved")
    launch()
    assert launch.steps == ["venv", "pip"]


def test_the_checkout_is_found_in_any_code_page(launch):
    launch()
    assert (launch.link.parent / launch.link.read_text(encoding="cp1252").strip()).samefile(launch.checkout)


def test_bytecode_that_may_not_lie_beside_the_sources_is_kept_in_the_environment(launch):
    os.environ.pop("PYTHONPYCACHEPREFIX", None)
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
    launch()
    assert "PYTHONDONTWRITEBYTECODE" not in os.environ
    assert Path(os.environ["PYTHONPYCACHEPREFIX"]).parent == launch.checkout / ".run-env"


def test_commands_keep_the_callers_folder_and_tests_run_in_the_checkout(launch, tmp_path):
    launch("solve", "my town.mroute")
    assert (launch.command[-3:], Path.cwd()) == (["meterroute", "solve", "my town.mroute"], tmp_path)
    launch()
    assert launch.command[-2:] == ["meterroute", "demo"]
    launch("test", "-q")
    assert (launch.command[-2:], Path.cwd()) == (["pytest", "-q"], launch.checkout)
