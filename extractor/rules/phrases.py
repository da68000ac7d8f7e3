"""The phrases that a cataloguer supplies, in the cataloguing language."""

from __future__ import annotations

from extractor.lexicon import cue_file


def phrase(key: str, language: str, **values: object) -> str:
    wording: str = cue_file("phrases")[key][language]
    return wording.format(**values)
