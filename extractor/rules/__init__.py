"""The D-A-CH guidelines: from labelled spans to a draft record. `order.py` lists the rules."""

from __future__ import annotations

from extractor.options import Options
from extractor.record import Draft
from extractor.sources import FrontMatter


def transcribe(front_matter: FrontMatter, source: str, options: Options) -> Draft:
    from extractor.rules.order import apply_rules  # loads the word lists

    return apply_rules(front_matter, source, options)
