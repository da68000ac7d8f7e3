"""From printed lines to running text: old letter forms and words broken at a line end."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from extractor.lexicon.names import is_surname
from extractor.lexicon.words import frequency
from extractor.rules.cue import Cue

CONJUNCTION = Cue("words", "conjunction")
LINK = Cue("words", "link")

DASHES = ("-", "–", "—")

LISTED = 2.0  # Zipf frequency of a word that is attested, and not just a possible compound
COMMON = 3.0  # Zipf frequency of an everyday word

_LETTERS = str.maketrans(
    {"ſ": "s", "ꝛ": "r", "ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "ﬅ": "st"}
    | {"ﬆ": "st", "\u0364": "\u0308", "‐": "-", "‑": "-", "⸗": "-"}
)
_BLACKLETTER_J = re.compile(r"\bJ[chlmnrst][a-zäöüß]*\b(?!\.)")
_BREAK = re.compile(r"(?<=\w)(?:[-¬=\u00ad]|(?<=\d) ?[–—])$")


def unbroken_lines(printed: str) -> list[str]:
    """The lines, with those that end in a hyphen joined to the next."""
    lines: list[str] = []
    for line in unicodedata.normalize("NFC", printed.translate(_LETTERS)).splitlines():
        line = _BLACKLETTER_J.sub(_as_vowel, " ".join(line.split()).removeprefix(": "))
        if line and lines and _BREAK.search(lines[-1]):
            head = _BREAK.sub("", lines[-1])
            joint = _joint(head.split()[-1], line)
            if not joint and head[-2:].isupper():  # the type changes in mid-word: "LO-" "cus"
                line = re.sub(r"^\w+", lambda word: word[0].upper(), line)
            lines[-1] = head + joint + line
        elif line:
            lines.append(line)
    return [line.replace("\u00ad", "") for line in lines]


def run_on(lines: Iterable[str]) -> str:
    return re.sub(r"(?<=\b[DLdl]['’]) ", "", " ".join(lines))


def runs_into(line: str, following: str) -> bool:
    """Punctuation or a small word ties the two lines together."""
    return bool(
        line.endswith((",", ";", ":", "/", "&", "-", "–", "—", "(", "+", "·", "•", "|"))
        or following.startswith(("(", "[", "&", "/", "-", "–", "—", ",", "†", "·", "•", "|"))
        or breaks_off(line)
        or _opens_with(LINK, following)
    )


def breaks_off(line: str) -> bool:
    """It ends in a small word; not in "et al." or "M.A."."""
    return bool(LINK.closes(line)) and not line.endswith(".")


def opens_with_conjunction(line: str) -> bool:
    return _opens_with(CONJUNCTION, line)


def _as_vowel(word: re.Match[str]) -> str:
    """Blackletter has one capital for I and J."""
    vowel = "I" + word[0][1:]
    return vowel if frequency(vowel) > frequency(word[0]) else word[0]


def _opens_with(cue: Cue, line: str) -> bool:
    word = cue.opens(line)
    initial = re.match(r"[A-Z]\.", line)
    return bool(word and not initial and line[word.end() : word.end() + 1] not in (".", "-"))


def _joint(head: str, line: str) -> str:
    """What is left of the hyphen between the word `head` and the next line."""
    tail = line.split()[0].strip(".,;:!?/)“”\"'")
    stem, first = re.split(r"\W", head)[-1], re.split(r"\W", tail)[0]
    if CONJUNCTION.covers(tail) and len(tail) > 1 and frequency(stem + first) < COMMON:
        return "- "  # "Leistungs- und Qualitätsprüfung"
    if not (stem.isalpha() and first.isalpha()):
        return "-"
    if stem.isupper() != first.isupper():
        broken = first.islower() and (frequency(stem + first) or not frequency(first))
        return "" if broken else "-"
    if first[0].isupper() and not first.isupper():
        return "-"
    if "-" in head and is_surname(stem) and frequency(stem + first) < LISTED:
        return "-"  # a chain of names
    if frequency(stem + first):
        return ""
    if first.isupper():
        compound = _are_words(stem, first, None) and not stem.endswith(("S", "EN"))
        return "-" if compound or ("-" in head and min(len(stem), len(first)) > 4) else ""
    # German closes up its compounds, so there only a chain of hyphens goes on with one.
    if "-" in head and _are_words(stem, first, None):
        return "-"
    foreign = any(
        _are_words(stem, first, code) and frequency(first, code) > frequency(first, "ger")
        for code in ("eng", "fre")
    )
    return "-" if foreign else ""


def _are_words(stem: str, first: str, language: str | None) -> bool:
    return all(len(word) > 3 and frequency(word, language) >= 2.5 for word in (stem, first))
