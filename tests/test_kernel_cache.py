"""The cache of compiled kernels, and the notice that they are being compiled."""

import time

import numba
import pytest

from meterroute.planning.solving import warm_up
from meterroute.solver.compiled import kernel


def double(number):
    return 2 * number


def was_compiled(number=21):
    """Runs `double` as a new process would."""
    fresh = kernel(double)
    assert fresh(number) == 2 * number
    return bool(fresh.stats.cache_misses)


@pytest.fixture(autouse=True)
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("METERROUTE_CACHE", str(tmp_path / "cache"))


def test_each_signature_is_compiled_once():
    assert [was_compiled(number) for number in (21, 0.25, 21, 0.25)] == [True, True, False, False]


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: bytes(len(content)),
        lambda content: content[:500] + bytes(512) + content[1012:],
    ],
    ids=["empty", "cut short", "zeros", "one sector lost"],
)
def test_a_damaged_file_is_compiled_again_and_replaced(tmp_path, damage):
    was_compiled()
    (file,) = tmp_path.rglob("*.nbc")
    file.write_bytes(damage(file.read_bytes()))
    assert [was_compiled(), was_compiled()] == [True, False]


def test_a_kernel_works_where_no_cache_can_be_written(tmp_path):
    (tmp_path / "cache").touch()
    assert [was_compiled(), was_compiled()] == [True, True]


@pytest.mark.parametrize("compiles", [False, True])
def test_a_slow_start_is_called_compiling_only_if_it_is(monkeypatch, compiles):
    def slow_start(method):
        if compiles:
            numba.njit(double)(1)
        time.sleep(0.5)

    monkeypatch.setattr(warm_up, "_solve_a_toy", slow_start)
    monkeypatch.setattr(warm_up, "_PATIENCE_SECONDS", 0)
    said = []
    warm_up.prepare(f"a method that compiles: {compiles}", on_slow=lambda: said.append(True))
    assert bool(said) == compiles
