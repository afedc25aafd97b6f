"""New codes in the pattern of a utility's own."""

import math
import re
from collections.abc import Container, Iterable, Sequence
from itertools import pairwise

_LAST_NUMBER = re.compile(r"(.*?)([0-9]{1,18})([^0-9]*)", re.DOTALL)


def code_order(code: str) -> tuple[list[str | int], str]:
    """Sorts R9 before R10."""
    parts = re.split(r"([0-9]{1,18})", code.casefold())
    return [int(part) if at % 2 else part for at, part in enumerate(parts)], code


def sequence_order(sequence: str) -> tuple[int, float, tuple[list[str | int], str]]:
    """Numbers by their value, then other texts, then blanks."""
    if re.fullmatch(r"-?[0-9]{1,15}([.,][0-9]*)?", sequence):
        return 0, float(sequence.replace(",", ".")), ([], "")
    return 1 if sequence else 2, 0, code_order(sequence)


def step_of(numbers: Iterable[int]) -> int:
    """10 for 10, 20 and 40."""
    return math.gcd(*(b - a for a, b in pairwise(sorted(numbers)))) or 1


def next_code(codes: Sequence[str], taken: Container[str], series: Iterable[str] = ()) -> str:
    """The first free code after the last of `codes`, with their step and width: R0230, R0240, then R0250.

    `series` are further codes that show the step.
    """
    last = max(codes, key=code_order)
    if re.search(r"(?<![^\W\d])[A-Ya-y]$", last) and last[:-1] + chr(ord(last[-1]) + 1) not in taken:
        siblings = [code for code in codes if code[:-1] == last[:-1]]
        if len(siblings) > 1 or not _LAST_NUMBER.fullmatch(last):
            return last[:-1] + chr(ord(last[-1]) + 1)
    found = _LAST_NUMBER.fullmatch(last)
    head, digits, tail = found.groups() if found else (f"{last} ", "1", "")
    alike = (_LAST_NUMBER.fullmatch(code) for code in (*codes, *series))
    step = step_of(int(each[2]) for each in alike if each and (each[1], each[3]) == (head, tail))
    step, number = math.gcd(step, 1000 if step % 5 == 0 else 1), int(digits)  # 7 and 10 are no series
    while (code := f"{head}{number + step:0{len(digits)}}{tail}") in taken:
        number += step
    return code


def moved_to_cycle(routes: Sequence[tuple[str, str]], code: str, cycle: str) -> str | None:
    """`code` with another cycle in it, if each (cycle, route) pair has its cycle at the same place."""
    if len({own for own, _ in routes}) > 1:
        for at in range(len(code)):
            if all(len(own) == len(cycle) and route.startswith(own, at) for own, route in routes):
                return code[:at] + cycle + code[at + len(cycle) :]
    return None
