"""Texts and figures for the layers that may not import Qt. The program installs the translator."""

from collections.abc import Callable, Sequence

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """The text in the user's language. Pass a literal, and fill its `{fields}` afterwards with `format`."""
    return _translate(text)


def grouped(number: float) -> str:
    """A whole number with its thousands apart. 50,000 would be read as fifty in much of the world."""
    separator = tr("{thousands},{units}").format(thousands="", units="")
    return f"{number:,.0f}".replace(",", separator)


def plain(number: float) -> float:
    """For JSON and the console: whole numbers without a decimal point, and no rounding noise."""
    number = round(float(number), 6)
    return int(number) if number.is_integer() else number


def first_few(numbers: Sequence[int]) -> str:
    """Line numbers for a notice."""
    return ", ".join(map(str, numbers[:10])) + ("…" if len(numbers) > 10 else "")


def install(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
