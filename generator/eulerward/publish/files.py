"""What a rendering job hands back."""

from dataclasses import dataclass


@dataclass(frozen=True)
class File:
    address: str
    data: bytes
