"""What a piece shows by itself: its words, its type and place, and whether other pages repeat it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from extractor.lexicon import names
from extractor.options import MODES
from extractor.tagging.arrays import Floats, shifted, table
from extractor.tagging.pieces import Parsed, Pieces


def own_features(pieces: Pieces) -> Floats:
    parsed, first, last = pieces.parsed, pieces.first, pieces.last
    tokens = parsed.tokens
    size = np.log([max(word.size, 1e-4) for word in tokens.words])
    bold = np.array([word.bold for word in tokens.words], dtype=float)
    style = table(bold, [w.italic for w in tokens.words], [1 - w.confidence for w in tokens.words])
    line_size = np.log([max(parsed.page.lines[i].size, 1e-4) for i in tokens.line[first]])
    texts = (parsed.page.lines[i].text[a:b] for i, a, b in map(pieces.stretch, range(len(pieces))))
    starts_line = parsed.line_starts[first]
    return table(
        pieces.mean(tokens.traits),
        tokens.traits[first],
        tokens.traits[last],
        np.maximum.reduceat(tokens.cues, first),
        tokens.cues[first, :8],
        tokens.cues[last, :8],
        pieces.mean((tokens.place > 0).astype(float)),
        [names.is_publisher(text) for text in texts],
        np.log(pieces.length) / 2,
        pieces.cut,
        shifted(pieces.cut, 1),
        starts_line,
        shifted(~starts_line, 1),
        pieces.mean(style),
        pieces.mean(bold) - bold.mean(),
        np.clip(pieces.mean(size) - line_size, -1, 1),
        parsed.layout.rows[pieces.row],
    )


def setting_features(
    pieces: Pieces, others: Sequence[Parsed], is_title_page: bool, mode: str | None
) -> Floats:
    """The page and the publication that the pieces stand in."""
    parsed = pieces.parsed
    whole = np.concatenate(
        [parsed.layout.page, [is_title_page, bool(others)], [mode == known for known in MODES]]
    )
    keys = parsed.tokens.keys
    anywhere = {key for other in others for key in other.tokens.keys}
    prominent = {key for other in others for key in prominent_words(other)}
    weight = np.minimum([len(key) for key in keys], 8.0)
    repeated = table([key in anywhere for key in keys], [key in prominent for key in keys])
    share = pieces.mean(repeated * weight[:, None]) / pieces.mean(weight)[:, None]
    return table(share, np.tile(whole, (len(pieces), 1)))


def prominent_words(parsed: Parsed) -> set[str]:
    """The words in the page's largest type."""
    rows = np.cumsum(parsed.line_starts) - 1
    large = parsed.layout.size[rows] > -0.12
    return {key for key, big in zip(parsed.tokens.keys, large, strict=True) if big}
