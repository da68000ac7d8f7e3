"""Split lines into tokens with spaCy, and mark the cue phrases and place names among them."""

from __future__ import annotations

import re
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from spacy.matcher import PhraseMatcher
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc
from spacy.vocab import Vocab

from extractor.lexicon import LANGUAGES, names
from extractor.page import Page, Word
from extractor.tagging.arrays import Floats, Ints
from extractor.tagging.features.words import CUE_CLASSES, cue_phrases, describe

# Punctuation stays on its word, because an element ends with it. A word is only split where two
# elements can meet without a space: "Berlin,1921", "Leipzig·Wien", "Verlag/Graz".
_JOINTS = re.compile(r"(?<=[^\W\d_]{2}[,:;/])(?=\w{2})|(?<=[^\W\d_]{3}\.)(?=\d{4})|[·•|]")
MOST_WORDS = 100  # of a line; only a paragraph in a text file has more
_LONGEST_PLACE = 4
_LOCK = threading.Lock()  # the vocabulary is shared and not thread-safe


@dataclass(frozen=True)
class Tokens:
    """The tokens of some lines of a page, as parallel arrays."""

    line: Ints  # index into page.lines
    start: Ints  # in the line's text
    end: Ints
    keys: list[str]  # without case, accents and punctuation
    words: list[Word]  # the word that each is (part of)
    codes: Ints  # columns as in features.words.Description
    traits: Floats  # columns as in features.words.describe
    cues: Floats  # one column per cue class
    languages: Floats  # how common the word is in each
    place: Ints  # 0 outside a known place name, 1 at its start, 2 further in


def tokenise(page: Page, lines: Sequence[int]) -> Tokens:
    tokenizer, matcher = _pipeline()
    spots: list[tuple[int, int, int]] = []
    words: list[Word] = []
    texts: list[str] = []
    # The zone frees new vocabulary again, which keeps memory flat over a long batch.
    with _LOCK, tokenizer.vocab.memory_zone():
        for index in lines:
            offset = 0
            for word in page.lines[index].words[:MOST_WORDS]:
                split = _JOINTS.search(word.text) and "//" not in word.text
                for text in [t.text for t in tokenizer(word.text)] if split else [word.text]:
                    spots.append((index, offset, offset + len(text)))
                    words.append(word)
                    texts.append(text)
                    offset += len(text)
                offset += 1
        described = [describe(text) for text in texts]
        keys = [d.key for d in described]
        columns = [-len(CUE_CLASSES) - len(LANGUAGES), -len(LANGUAGES)]
        traits, cues, languages = np.hsplit(np.array([d.numbers for d in described]), columns)
        for span in matcher(Doc(tokenizer.vocab, words=keys), as_spans=True):
            cues[span.start : span.end, CUE_CLASSES.index(span.label_)] = 1
    line, start, end = np.array(spots).T
    codes = np.array([d.codes for d in described], dtype=np.uint32)
    places = _places(texts, keys, line)
    return Tokens(line, start, end, keys, words, codes, traits, cues, languages, places)


@cache
def _pipeline() -> tuple[Tokenizer, PhraseMatcher]:
    vocab = Vocab()
    matcher = PhraseMatcher(vocab)
    for name in CUE_CLASSES:
        matcher.add(name, [Doc(vocab, words=list(phrase)) for phrase in cue_phrases(name)])
    return Tokenizer(vocab, infix_finditer=_JOINTS.finditer, max_cache_size=0), matcher


@cache
def _place_lengths() -> dict[str, int]:
    """For the first word of each known place name, the most words that such a name has."""
    lengths: dict[str, int] = {}
    for place in names.places():
        first, *rest = place.split()
        if rest:
            key = describe(first).key
            lengths[key] = min(max(lengths.get(key, 0), len(rest) + 1), _LONGEST_PLACE)
    return lengths


def _places(texts: list[str], keys: list[str], line: Ints) -> Ints:
    marks = np.array([describe(text).place for text in texts], dtype=np.int64)
    for first, key in enumerate(keys):
        for end in range(min(first + _place_lengths().get(key, 0), len(keys)), first + 1, -1):
            if line[first] == line[end - 1] and names.is_place(" ".join(texts[first:end])):
                marks[first], marks[first + 1 : end] = 1, 2
                break
    return marks
