"""How common a word is."""

from __future__ import annotations

_CODES = {"ger": "de", "eng": "en", "fre": "fr", "ita": "it"}


def frequency(word: str, language: str | None = None) -> float:
    """Zipf frequency of a word in one language or in the likeliest; 0 if it is unknown."""
    from wordfreq import zipf_frequency

    codes = [_CODES[language]] if language in _CODES else _CODES.values()
    return max(zipf_frequency(word, code, "small") for code in codes)
