"""From a page's spans to the pieces that the rules read.

The tagger decides what is what. These steps only mend the extent of a span, and draw the
distinctions that the guidelines themselves make by wording.
"""

from __future__ import annotations

from extractor.rules.mending.captions import LEAST_CONFIDENCE, is_imprint, with_captioned_lines
from extractor.rules.mending.extents import widened
from extractor.rules.mending.issues import with_designation
from extractor.rules.mending.joining import joined
from extractor.rules.mending.levels import with_levels
from extractor.rules.mending.parting import parted
from extractor.rules.mending.wording import by_wording
from extractor.rules.piece import Piece
from extractor.sources import Source

__all__ = ["LEAST_CONFIDENCE", "is_imprint", "pieces_of"]


def pieces_of(source: Source, mode: str | None) -> list[Piece]:
    source = with_captioned_lines(widened(source))
    if mode == "serial":
        source = with_levels(source)
    pieces = [Piece.of(span, source) for span in source.spans]
    legible = [piece for piece in pieces if any(c.isalnum() or c in "©℗" for c in piece.text)]
    parts = [part for piece in joined(legible) for part in parted(piece)]
    return with_designation(by_wording(parts, mode), mode)
