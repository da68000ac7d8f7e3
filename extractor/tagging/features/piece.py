"""What a piece shows: its words, its type and place, and whether other pages repeat it."""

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
    line_size = np.log([max(parsed.page.lines[i].size, 1e-4) for i in tokens.line[first]])
    texts = (parsed.page.lines[i].text[a:b] for i, a, b in map(pieces.stretch, range(len(pieces))))
    cut = np.log(pieces.cut + 0.01) / 2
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
        cut,
        shifted(cut, 1),
        starts_line,
        shifted(~starts_line, 1),
        pieces.mean(np.array([1 - word.confidence for word in tokens.words])),
        _contrasts(pieces),
        np.clip(pieces.mean(size) - line_size, -1, 1),
        parsed.layout.rows[pieces.row],
    )


def _contrasts(pieces: Pieces) -> Floats:
    """Type and language against those of the neighbours and of the page's most prominent piece."""
    layout, style = pieces.parsed.layout, pieces.style
    size, order = layout.size[pieces.row], np.arange(len(pieces))
    tongues = pieces.parsed.tokens.languages
    tongue = pieces.mean(tongues - tongues.mean(1, keepdims=True))
    tongue /= np.linalg.norm(tongue, axis=1, keepdims=True) + 0.3
    wordy = np.minimum(pieces.mean(tongues.max(1)) * pieces.length, 6) / 6
    lead = int(np.argmax(np.minimum(size, 0) + 0.05 * style[:, 0] + 0.4 * wordy - 1e-3 * order))
    looks = table(style, size * 6)
    return table(
        style,
        style - style.mean(0),
        *(np.clip(looks - shifted(looks, by), -1, 1) for by in (-1, 1)),
        np.clip(looks - looks[lead], -1, 1),
        np.sign(order - lead) * np.log1p(np.abs(pieces.row - pieces.row[lead])) / 2,
        order == lead,
        pieces.block == pieces.block[lead],
        pieces.block == pieces.block[lead] + 1,
        np.clip(layout.box[pieces.row, 1] - layout.box[pieces.row[lead], 1], -0.4, 0.4) * 3,
        tongue @ tongue[lead],
        (tongue * shifted(tongue, -1)).sum(1),
        np.linalg.norm(tongue, axis=1),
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
