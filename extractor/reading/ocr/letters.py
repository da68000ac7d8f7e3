"""How likely a letter is after the three before it. This judges words that no list has.

The table is built by scripts/build_letter_model.py.
"""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

import numpy as np

TABLE = Path(__file__).with_name("letters.npz")
ALPHABET = " abcdefghijklmnopqrstuvwxyzäöüßé"  # the space ends a word; é is any accented e
ORDER = 4
STEPS_PER_NAT = 4  # the table holds costs as bytes
DEAREST = 7.0  # foreign names break every habit
ACCENTED, RARE = 3.0, 7.0  # further cost of a letter outside the alphabet
_WESTERN = "àáâçèêëìíîïñòóôùúûœæ"
_LAST_WORD = re.compile(r"[^\W\d_]*$")


def last_cost(text: str) -> float:
    """Of the last letter of a text."""
    found = _LAST_WORD.search(text[-ORDER:])
    return _cost((found[0] if found else "").lower().rjust(ORDER)[-ORDER:])


def word_cost(word: str) -> float:
    padded = " " * (ORDER - 1) + word.lower() + " "
    return sum(_cost(padded[end - ORDER : end]) for end in range(ORDER, len(padded) + 1))


@lru_cache(maxsize=1 << 16)
def _cost(gram: str) -> float:
    index = 0
    for letter in gram:
        index = index * len(ALPHABET) + code(letter)
    extra = 0 if gram[-1] in ALPHABET else ACCENTED if gram[-1] in _WESTERN else RARE
    return min(_table()[index] / STEPS_PER_NAT, DEAREST) + extra


@cache
def code(letter: str) -> int:
    if letter in ALPHABET:
        return ALPHABET.index(letter)
    base = unicodedata.normalize("NFD", letter)[0]
    return ALPHABET.index("é" if base == "e" else base if base in ALPHABET else "e")


@cache
def _table() -> bytes:
    with np.load(TABLE) as stored:
        return bytes(stored["costs"].tobytes())
