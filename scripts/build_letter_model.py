#!/usr/bin/env python3
"""Builds the table of letter sequences with which OCR judges words that no list has.

    scripts/build_letter_model.py TITLE_PAGES.jsonl.gz

Modern words come from the package wordfreq, old spellings from TEI title pages: one JSON object
per line, with the markup under `xml`.
"""

from __future__ import annotations

import argparse
import gzip
import json
import re
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from wordfreq import top_n_list

from extractor.reading.ocr.letters import ALPHABET, ORDER, STEPS_PER_NAT, TABLE, code
from extractor.reading.repair import clean

COMMONEST = {"de": 120_000, "en": 25_000, "fr": 25_000, "it": 15_000}


def word_weights(title_pages: Path) -> Counter[str]:
    """Each word counts about once, since unlisted words resemble rare ones, not frequent ones."""
    weights: Counter[str] = Counter()
    for language, count in COMMONEST.items():
        weights.update(w for w in top_n_list(language, count) if w.isalpha() and len(w) > 2)
    with gzip.open(title_pages, "rt", encoding="utf-8") as lines:
        for line in lines:
            text = re.sub("<[^>]*>", " ", clean(json.loads(line)["xml"])).lower()
            for word in set(re.findall(r"[^\W\d_]{3,}", text)):
                weights[word] = min(weights[word] + 2, 6)
    return weights


def fit(weights: Mapping[str, int]) -> None:
    """Writes the table for weighted words. Each context leans on the next shorter one."""
    counts = np.zeros((len(ALPHABET),) * ORDER)
    for word, weight in weights.items():
        codes = [0] * (ORDER - 1) + [code(letter) for letter in word.lower()] + [0]
        for end in range(ORDER, len(codes) + 1):
            counts[tuple(codes[end - ORDER : end])] += weight
    model = np.full(len(ALPHABET), 1 / len(ALPHABET))
    for forgotten in reversed(range(ORDER)):
        seen = counts.sum(axis=tuple(range(forgotten)))
        lean = 3.0 * (seen > 0).sum(axis=-1, keepdims=True) + 10
        model = (seen + lean * model) / (seen.sum(axis=-1, keepdims=True) + lean)
    costs = np.round(-np.log(model).clip(-11) * STEPS_PER_NAT)
    np.savez_compressed(TABLE, costs=costs.astype(np.uint8))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("title_pages", type=Path)
    fit(word_weights(parser.parse_args().title_pages))
