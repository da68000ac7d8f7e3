"""Printed numbering as a row of typed tokens."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, replace
from functools import lru_cache

from extractor.rules.numbering.numbers import fold, number_word, roman_value
from extractor.rules.numbering.vocabulary import Entry, lookup

CAPTIONS = ("series", "annual", "volume", "division", "issue", "number", "week", "supplement")
LONGEST_PHRASE = 5  # words

_NOISE = re.compile(
    r"""
      \bIS[SB]N\b[\s:]*[\dX -]+ | (?:https?://|www\.)\S+
    | \b\d\d?[:.]\d\d[ ]?(?:[ap]\.m\.|Uhr\b)  # the hour of a sitting
    # prices
    | (?:[€$£]|\b(?:EUR|CHF|DM|S?Fr|Preis|Prix|Price|Prezzo)\b\.?:?)[ ]?\d+(?:[.,][\d–-]+)?
    | \b\d{1,3}(?:[.,][\d–-]+)?[ ]?
      (?:(?:[€$£]|(?:Euro?|EUR|CHF|DM)\b)(?![ ]?\d) | c\.
        | (?:Pfg?|Pfennig|Rp|Cts?|[Cc]ents?|[Cc]entimes|Seiten|[Pp]ages)\b)
    | \b(?:Seite|[Pp]age|pp\.)[ ]?\d+(?:[–-]\d+)?
    | \b[A-Q][ ][IVX]+[ ]\d+[^\n]{0,8}[–-][ ]?(?:\d?j|m|vj|hj)\b[ /\d]*  # code of a statistic
    """,
    re.VERBOSE,
)
_MENDS = (
    ("ſ", "s"),
    ("\u0364", "\u0308"),  # a small e above is an umlaut
    ("[\ufeff\u200b\xad]", ""),
    ("[’‘´`ʼ]", "'"),
    ("[‐‑−]", "-"),
    (r"[\r\f]\n?", "\n"),
    (r"[^\S\n]", " "),
    (r"(?<=[a-zäöü])[-¬⸗=]\n(?=[a-zäöü])", ""),
    (r"\b[lI](?=\d{3}\b)", "1"),  # letters that OCR reads into a number
    (r"(?<=\d)O\b|(?<=\d)O(?=\d)|\bO(?=\d)", "0"),
    (r"\b(?:[RAM]r|[RN][tv])\.(?= ?\d)", "Nr."),  # and out of Fraktur
    (r"(?<=\d)_(?=\d\d)|(?<=\b\d\d) ?// ?(?=(?:19|20)\d\d\b)", "/"),  # a designer's slash
    (r"(?<![\d.])(?<!\d\. )([1-9])\.(?=(?:19|20)\d\d\b)", r"\1/"),
    (r"\b(\d{4}) ?\| ?(?=(?:19|20)\d\d\b)", r"\1/"),
    (r"(\b\d\d?\.\d\d?\.) ?[-–] ?(?=\d\d?\.\d\d?\.\d\d)", r"\1/"),  # from day to day
    (r"\b(\d\d\.) (\d\d\.) (?=\d\d\b(?!\.))", r"\1\2"),
    (r"(?i)\bl'(?=an\b)", ""),
    ("…", " "),
)
_LETTER_SPACED = re.compile(r"\b(?:[^\W\d] ){3,}[^\W\d]\b")
_DOTTED_ROMAN_YEAR = re.compile(r"\bM[. ]{0,2}D[CLXVI]*(?:[. ]{1,2}[CLXVI]+\b)*")
_ORDINAL_SUFFIX = r"(?:s?te[mnrs]?|st|nd|rd|th|i?[eè]me|[eè]re|er|re|me|[eº°ª])"
_TOKEN = re.compile(
    rf"""
      (?P<date>\b(?: (?:[0-3]?\d\.(?:[01]?\d\.)?/)?[0-3]?\d\.[ ]?[01]?\d\.(?:[ ]?\d{{4}}|\d\d)
                   | (?:0[1-9]|1[0-2])\.\d{{4}} | [0-3]?\d/[0-3]?\d/\d{{4}}
                   | \d{{4}}-[01]\d-[0-3]\d )\b)
    | (?P<figure>(?:'(?=\d\d\b))?(?:\b\d\d?,(?=\d{{3}}\b))?\d+(?:\.\d{{1,3}}\b(?!\.[ ]?[^\W\d]))*
                 (?:(?i:{_ORDINAL_SUFFIX})(?![^\W\d])|[a-zA-Z]\b)?\.?)
    | (?P<word>[nN]\.?[ ]?[°º]\.?|[#№©]|\bQ[1-4]\b|[^\W\d_]+(?:'[^\W\d_]+)?°?\.?)
    | (?P<join>[-–—+&]|/(?!/))
    | (?P<line>\n)
    | (?P<mark>//|\S)
    """,
    re.VERBOSE,
)
_ROMAN_ORDINAL = re.compile(rf"([IVXLC]{{2,}}?|[IVX])((?i:{_ORDINAL_SUFFIX}))")
_RANGE_OF_LETTERS = re.compile(r"\(?\b[A-Z][a-z]{0,2} ?[-–] ?[A-Z][a-z]{0,2}\b\)?[ ]*$", re.M)


@dataclass(frozen=True)
class Token:
    # A table of cues/numbering.toml, or figure, date, letter, word, join, mark, line, range.
    kind: str
    text: str  # as it is to be recorded in mid-sentence
    value: int = 0  # of a figure; of a month or season, from 1
    languages: tuple[str, ...] = ()
    ordinal: bool = False
    spelled: bool = False  # a number word or roman numeral, which might also be something else
    printed: str = ""
    spaced: bool = False  # a space comes before it


@lru_cache(maxsize=64)  # several rules read the same numbering
def tokenise(text: str, language: str | None) -> tuple[Token, ...]:
    text = _clean(text)
    raw = list(_TOKEN.finditer(text))
    # The words that hardly belong to several languages tell the language of those that do.
    votes = Counter(
        tongue for match in raw for tongue in {entry.language for entry in lookup(match[0])}
    )
    votes["eng"] += bool(re.search(r"\d(?:st|nd|rd|th)\b", text))
    del votes["any"]
    tongues = sorted(
        dict.fromkeys((language or "ger", "ger", "eng", "fre", "ita", "lat", *votes)),
        key=lambda tongue: -votes[tongue] - (tongue == language),
    )
    setting = tongues[0] if language or votes.total() else "eng"
    tokens, start = [], 0
    while start < len(raw):
        token, length = _next_token(raw[start : start + 2 * LONGEST_PHRASE], tongues, setting)
        begin, end = raw[start].start(), raw[start + length - 1].end()
        tokens.append(
            replace(token, printed=text[begin:end], spaced=text[begin - 1 : begin] == " ")
        )
        start += length
    return tuple(tokens)


def _clean(text: str) -> str:
    text = unicodedata.normalize("NFC", text)
    for pattern, replacement in _MENDS:
        text = re.sub(pattern, replacement, text)
    for spread in (_LETTER_SPACED, _DOTTED_ROMAN_YEAR):
        text = spread.sub(lambda word: re.sub("[. ]", "", word[0]), text)
    text = _RANGE_OF_LETTERS.sub(lambda span: span[0] if _is_numbering(span[0]) else "…", text)
    return _NOISE.sub(" ; ", unicodedata.normalize("NFC", re.sub(" +", " ", text)))


def _is_numbering(span: str) -> bool:
    """ "Mai-Jun" and "I-IV", as against the "H-P" of a directory's volume."""
    return all(lookup(end) or end in "IVX" for end in re.findall(r"\w+", span))


def _next_token(raw: list[re.Match[str]], tongues: list[str], setting: str) -> tuple[Token, int]:
    first = raw[0]
    if first.lastgroup == "figure":
        return _figure(first[0]), 1
    if first.lastgroup != "word":
        return Token("range" if first[0] == "…" else str(first.lastgroup), first[0]), 1
    phrase = next(
        (i for i, match in enumerate(raw) if match.lastgroup != "word" and match[0] != "-"),
        len(raw),
    )
    for length in range(phrase, 0, -1):
        if raw[length - 1].lastgroup != "word":
            continue
        printed = first.string[first.start() : raw[length - 1].end()]
        if entries := lookup(printed):
            return _cue(printed, entries, tongues, setting), length
        word = printed.rstrip(".")
        number = number_word(word, tongues[0]) or number_word(word.replace("ft", "st"), "ger")
        if number:
            return Token("figure", number.digits, number.value, (), number.ordinal, True), length
    return _other_word(first[0]), 1


def _figure(printed: str) -> Token:
    if re.fullmatch(r"\d\d?[.,]\d{3}\.?", printed):  # with a mark for the thousands
        return Token("figure", printed.rstrip("."), int(re.sub(r"\D", "", printed)))
    digits = re.findall(r"\d+", printed)[0]
    suffix = printed.rstrip(".").partition(digits)[2]
    if re.fullmatch(_ORDINAL_SUFFIX + "|[oa]", suffix, re.I):
        text = digits + suffix if len(suffix) == 1 else digits + suffix.lower()
        return Token("figure", text, int(digits[:18]), ordinal=True)
    ordinal = printed.endswith(".") and len(digits) < 4
    return Token(
        "figure", printed if ordinal else printed.rstrip("."), int(digits[:18]), (), ordinal
    )


def _other_word(printed: str) -> Token:
    word, stop = printed.rstrip("."), "." * printed.endswith(".")
    numeral = "I" if word == "l" else word.upper() if re.fullmatch("[ivx]+", word) else word
    if numeral not in "CDLM" and (value := roman_value(numeral)):
        stop *= value < 1000
        return Token("figure", f"{value}{stop}", value, ordinal=bool(stop), spelled=True)
    if (match := _ROMAN_ORDINAL.fullmatch(word)) and (value := roman_value(match[1])):
        return Token("figure", f"{value}{match[2].lower()}", value, ordinal=True, spelled=True)
    return Token("letter", word) if len(word) == 1 and word.isupper() else Token("word", printed)


def _cue(printed: str, entries: list[Entry], tongues: list[str], setting: str) -> Token:
    order = {tongue: place for place, tongue in enumerate(tongues)}
    kind, form, value, language = min(entries, key=lambda e: order.get(e.language, len(order)))
    if kind not in CAPTIONS and len(printed) == 1 and printed.isupper() and printed.isascii():
        return Token("letter", printed)
    if language == "any":
        form = form.capitalize() if setting == "ger" else form
        entries, language = [Entry(kind, form, value, "fre")], "eng"
    elif fold(printed.rstrip(".")) == fold(form) and not printed.isupper():
        # Accents stay as printed, unless capitals lost them.
        word = printed.rstrip(".").lower()
        form = word.title() if form.istitle() else word if form.islower() else form
    if not printed.endswith(".") and not (language == "ger" and kind != "month"):
        form = form.removesuffix(".")
    others = sorted({entry.language for entry in entries} - {language})
    return Token(kind, form, value, (language, *others))
