"""The language of a short text."""

from __future__ import annotations

from extractor.lexicon import LANGUAGES
from extractor.lexicon.words import frequency


def identify(text: str) -> str | None:
    """The ISO 639-2/B code of the text's language, or None if nothing shows it."""
    scores = {code: sum(frequency(w, code) for w in text.split()) for code in LANGUAGES[:4]}
    return max(scores, key=scores.__getitem__) if any(scores.values()) else None
