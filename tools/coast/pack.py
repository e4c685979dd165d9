"""Writes the packed file; docs/data.md describes the format and src/coast/packed.rs reads it."""

import zlib
from dataclasses import dataclass

import numpy as np

from .earth import Array

MAGIC = b"ESVC\x01"
SHORE_STEP_DEG = 0.0005
LAND_STEP_DEG = 0.005


@dataclass
class Shore:
    territory: str
    is_reef: bool
    region: int
    dispute: str
    parties: str
    lines: list[Array]


class Writer:
    def __init__(self) -> None:
        self.data = bytearray(MAGIC)

    def number(self, value: int) -> None:
        while value >= 0x80:
            self.data.append(value & 0x7F | 0x80)
            value >>= 7
        self.data.append(value)

    def text(self, value: str) -> None:
        self.number(len(value.encode()))
        self.data += value.encode()

    def lines(self, lines: list[Array], step_deg: float) -> None:
        self.number(len(lines))
        previous = np.zeros((1, 2), dtype=int)
        for line in lines:
            steps = np.rint(line[:, ::-1] / step_deg).astype(int)
            self.number(len(steps))
            for delta in np.diff(steps, axis=0, prepend=previous).ravel().tolist():
                self.number(2 * delta if delta >= 0 else -2 * delta - 1)
            previous = steps[-1:]


def pack(shores: list[Shore], land: list[tuple[str, list[Array]]]) -> bytes:
    writer = Writer()
    writer.number(len(shores))
    for shore in shores:
        writer.text(shore.territory)
        writer.number(int(shore.is_reef))
        writer.number(shore.region)
        writer.text(shore.dispute)
        writer.text(shore.parties)
        writer.lines(shore.lines, SHORE_STEP_DEG)
    writer.number(len(land))
    for territory, rings in land:
        writer.text(territory)
        writer.lines(rings, LAND_STEP_DEG)
    return bytes(writer.data) + zlib.adler32(writer.data).to_bytes(4, "little")
