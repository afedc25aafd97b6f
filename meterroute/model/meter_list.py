"""The file that the meters came from, kept so that it can be written back to the billing system."""

from dataclasses import dataclass


@dataclass(frozen=True)
class MeterList:
    name: str = ""
    data: bytes = b""
