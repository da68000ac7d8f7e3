"""Leaves out what is not print, and doubts what may not be."""

from __future__ import annotations

from collections.abc import Sequence

from extractor.page import Word
from extractor.reading.ocr.engines import Reading
from extractor.reading.ocr.measures import measured_words


def printed_words(readings: Sequence[Reading], width: int, height: int) -> list[list[Word]]:
    return [measured_words(line, width, height) for line in readings if line.foreign < 0.4]
