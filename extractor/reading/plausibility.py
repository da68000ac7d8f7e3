"""Whether what a text layer or an OCR file says looks like language."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from extractor.lexicon.words import frequency
from extractor.page import Page

DOUBTFUL = 0.3
"""The confidence of a word that only OCR can settle."""

_LATIN_WORD = re.compile(r"[A-Za-zÀ-ÖØ-öø-ſ]{4,}")
_NO_WORD = re.compile(r"://|www\.|@\w+[.-]|^[\W\d]+$|^\W*[A-Z]{1,5}(?:[-./\d]+[A-Z]{0,5})*\W*$")
_SIGNS_OF_GARBAGE = re.compile(
    r"""[\ufffd\\^`{|}~<=>\[\]\#$%*+;!?"][^\W\d_]            # signs where letters belong
    | [^\W\d_][\\^{|}~] | \ufffd
    | [a-z][A-Z].*[a-z][A-Z] | [A-Z]{2}[a-z]+[A-Z]           # case that flips to and fro
    | [^\W\d_]\d+[^\W\d_] | ^\d[A-Z]{3}                      # digits among letters
    | [¡-¿×÷À-þ]{3}""",
    re.VERBOSE,
)
_UNSPEAKABLE = re.compile("^[b-df-hj-np-tv-xz]{4}|[b-df-hj-np-tv-xz]{5}|q[^u]")
_ONE_SOUND = re.compile("sch|ch|ck|ph|th|tz|st|ng")
_SAMPLE = 60  # words


def is_known(word: str) -> bool:
    return frequency(word.lower()) > 0


def known_share(words: Iterable[str]) -> float:
    """Of the words in Latin letters that are long enough to tell; 1 if there are none."""
    sample = _LATIN_WORD.findall(" ".join(words))[:_SAMPLE]
    return sum(map(is_known, sample)) / len(sample) if sample else 1.0


def is_garbage(words: list[str]) -> bool:
    """For the words of one font, whose map to Unicode is wrong as a whole or not at all."""
    sample = [word for word in words[:_SAMPLE] if len(word) > 2 and not _NO_WORD.search(word)]
    sample += [word for word in words[:_SAMPLE] if word.count("\ufffd") > len(word) / 2]
    odd = sum(len(word) for word in sample if _is_odd(word))
    if odd < max(6, 0.4 * sum(map(len, sample))):
        return False
    known = sum(len(word) for word in _LATIN_WORD.findall(" ".join(sample)) if is_known(word))
    return known < 0.25 * sum(map(len, sample))


def _is_odd(word: str) -> bool:
    word = word.lstrip('"[<*#')
    if _SIGNS_OF_GARBAGE.search(word) or _UNSPEAKABLE.search(_ONE_SOUND.sub("t", word.lower())):
        return True
    scripts = {unicodedata.name(c, "?")[:4] for c in word if c.isalpha() and not word.isascii()}
    return len(scripts - {"CJK ", "HIRA", "KATA", "MODI"}) > 1


def is_sound_ocr(page: Page) -> bool:
    """Whether another's OCR is too good to be done again. Its largest words count most."""
    words = sorted((word for line in page.lines for word in line.words), key=lambda w: -w.size)
    texts = [word.text for word in words[:_SAMPLE]]
    if not texts or sum(word.confidence for word in words[:_SAMPLE]) < 0.8 * len(texts):
        return False
    debris = sum(bool(_SIGNS_OF_GARBAGE.search(text.lstrip('"['))) for text in texts)
    debris += sum(len(text) == 1 and text not in "&-–—/·|:,.;©aàeé0123456789" for text in texts)
    known = [is_known(text) for text in texts if sum(map(str.isalpha, text)) > 2]
    return debris <= len(texts) / 20 and all(
        sum(part) >= 0.7 * len(part) > 0 for part in (known, known[:8])
    )
