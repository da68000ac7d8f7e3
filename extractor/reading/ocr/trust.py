"""How likely a word is right."""

from __future__ import annotations

import math
from collections.abc import Sequence

from extractor.reading.ocr import spelling
from extractor.reading.ocr.decoding import Token
from extractor.reading.ocr.lattice import Lattice, plain_text

# A logistic regression on the words of real title pages, in the order of `_evidence`.
_WEIGHTS = (0.42, 1.18, 0.23, -0.81, 1.17, -0.37, -0.66, 3.84)
_BIAS = -4.53


def confidence(token: Token, witnesses: Sequence[Lattice]) -> float:
    signs = _evidence(token, witnesses)
    odds = _BIAS + sum(weight * sign for weight, sign in zip(_WEIGHTS, signs, strict=True))
    return 1 / (1 + math.exp(-odds))


def _evidence(token: Token, witnesses: Sequence[Lattice]) -> tuple[float, ...]:
    word = spelling.bare(token.text)
    agreeing = [word in plain_text(lattice).lower() for lattice in witnesses]
    own = [
        seen.signs[seen.best]
        for seen in witnesses[0]
        if token.xs[0] <= (seen.x or 0) <= token.xs[-1] and seen.best.isalnum()
    ]
    return (
        min(spelling.rarest_part(token.text), 4.0),
        min(3.0, -math.log10(1.001 - token.share)),  # no rival reading comes near
        min(own, default=0.5),  # the network's least sure letter
        agreeing[0],
        sum(agreeing) / len(agreeing),
        min(token.correction, 6.0),
        len(word) < 3,
        sum(own) / len(own) if own else 0.5,
    )
