"""Punctuation, symbols and initials (RDA 1.7.3, 1.7.5, 1.7.6)."""

from __future__ import annotations

import re

from extractor.lexicon.names import is_forename
from extractor.rules.cue import Cue

ABBREVIATION = Cue("words", "abbreviation")

BULLET = r"(?:\s*[•∙●▪■◆♦|]\s*|\s+\*\s+|\s+·\s*|\s*·\s+)"
_EDGE = " ,;:/\\|·•∙●▪■◆♦*_~=-–—^°<>॥।"
_QUOTES = '"„“”«»‚‘'
_STEPS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"[®™℠❦❧✦★☆]", ""),
        (r"…|\. \. \.", "..."),
        (r"(?<=\w)\.\.\.", " ..."),
        (r"(?<=\d)[–—−](?=\d)|(?<=\d\.) ?[-–—−] ?(?=\d\d?\.)", "-"),
        (r"\b(\d{3,4}) ?[-–—−] ?(?=\d{2,4}\b(?!\.| [^\W\d]))", r"\1-"),  # a range closes up
        (r"\b(\d{3,4}) [-–—−] (?=\d{4}\b)", r"\1-"),
        (r"\s*(?:[–—―−]+|--+)\s*", " - "),
        (r"\s+([,;:!?)\]]|\.(?![.\w]))", r"\1"),
        (r"\( (?![^(]*\))", " "),  # a speck that was read as a bracket
        (r"([(\[])\s+", r"\1"),
        (r"([©§℗])(?=\w)", r"\1 "),
        (r"(?<=\w)†", " †"),
        (r"(?<=[^\W\d]{2}),(?=[^\W\d])", ", "),
        (r",(?:\s*,)+", ","),
        (r"\s+", " "),
    )
)
_LEGAL_FORM = re.compile(r"\b(?:[Ge]\. ?)*m\. ?b\. ?H\.")  # one initialism despite its mixed case
_INITIAL = re.compile(r"(?<![\w.])((?:[^\W\d]\.)+) (?=([^\W\d])\.)")


def punctuated(text: str, old_print: bool = False) -> str:
    """The text as it is recorded, without the marks that only separated it from its neighbours."""
    text = re.sub(BULLET, ", ", trimmed(text))
    for pattern, replacement in _STEPS:
        text = pattern.sub(replacement, text)
    # In an early print the slash is a comma.
    text = re.sub(r"\s*/\s*", "/ " if old_print else "/", text)
    return trimmed(_without_full_stop(_balanced(trimmed(_closed_initials(text)))))


def trimmed(text: str) -> str:
    return text.strip(_EDGE).removeprefix(". ")


def unquoted(text: str) -> str:
    """Without quotation marks that enclose the whole."""
    inner = text[1:-1]
    if len(text) > 2 and {text[0], text[-1]} <= set(_QUOTES) and not set(inner) & set(_QUOTES):
        return inner.strip()
    return text


def letters(text: str) -> str:
    """For comparing two printings of one value."""
    return re.sub(r"[\W_]+", "", text.casefold())


def _closed_initials(text: str) -> str:
    def close(match: re.Match[str]) -> str:
        # "a. S." and "A. v." abbreviate two words, whereas "W. H." and "e. V." are read as one.
        two_words = match[1][-2].islower() != match[2].islower() and match[1] + match[2] != "e.V"
        return match[0] if two_words else match[1]

    closed = _INITIAL.sub(close, _LEGAL_FORM.sub(lambda form: form[0].replace(" ", ""), text))
    return closed if closed == text else _closed_initials(closed)


def _without_full_stop(text: str) -> str:
    if not text.endswith(".") or text.endswith(".."):
        return text
    *before, word = re.split(r"[\s(/-]", text)
    ruler = re.fullmatch(r"[IVX]+\.", word) and before and is_forename(before[-1].removesuffix("s"))
    initials = re.fullmatch(r"(?:[^\W\d]{1,2}\.)*[^\W\d]\.|(?:[^\W\d]+\.){2,}", word)
    return text if initials or ABBREVIATION.covers(word) or ruler else text[:-1]


def _balanced(text: str) -> str:
    """A bracket at the edge whose partner is not in the value belongs to its surroundings."""
    if sum(map(text.count, _QUOTES + "’'")) == 1:  # the quotation goes on in the next element
        text = text.strip(_QUOTES)
    for opening, closing in ("()", "[]"):
        surplus = text.count(opening) - text.count(closing)
        if surplus > 0:
            text = text.strip(opening) if opening in (text[0], text[-1]) else text + closing
        elif surplus < 0:
            text = text.removesuffix(closing).removeprefix(closing)
    return text
