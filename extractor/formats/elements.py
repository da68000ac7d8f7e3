"""The parts of a record's values that more than one format codes separately."""

from __future__ import annotations

import re
from typing import NamedTuple

from extractor.formats.text import joined
from extractor.lexicon import cue_file, cues
from extractor.record import Identifier, Record

# Opening quotation marks or brackets, then a word up to a space or through an apostrophe.
_FIRST_WORD = re.compile(r"""([\["„“«»‚‘(]*)(['’]?[^\W\d_]+(?:['’]|(?= )))( ?)(?=\S)""")
_SERIES_ISSN = re.compile(r",? ISSN (\d{4}-\d{3}[\dX])")


class Title(NamedTuple):
    """The parts make up the title: `"` + `Die` + ` ` + `Zeit"`."""

    opening: str
    article: str
    space: str
    filing: str

    @property
    def skipped(self) -> str:
        return self.opening + self.article + self.space


class Series(NamedTuple):
    title: str
    responsibility: str
    issn: str
    number: str


def split_article(title: str, language: str | None) -> Title:
    """Without a language, German is assumed, as in most D-A-CH records."""
    link, _, rest = title.partition(" ")
    if link in cues("filing", "links") and rest[:1].isupper():  # as a further title may start
        after = split_article(rest, language)
        return Title(
            "",
            joined(" ", link, after.article),
            after.space if after.article else " ",
            after.filing,
        )
    found = _FIRST_WORD.match(title)
    if found and not title[found.end(1) :].startswith(cues("filing", "not_articles")):
        word = found[2].lower().replace("’", "'")
        if word in cues("filing", "articles", language or "ger"):
            return Title(found[1], found[2], found[3], title[found.end() :])
    return Title("", "", "", title)


def work_title(record: Record) -> str | None:
    """Catalogues record it only where it differs from the title proper."""
    return None if record.work_title == record.title_proper else record.work_title


def parallel_language(record: Record) -> str:
    """The likeliest language of a parallel title, which decides only what counts as an article."""
    return "eng" if record.language in (None, "ger") else "ger"


def split_series(statement: str) -> Series:
    rest, _, number = statement.rpartition(" ; ") if " ; " in statement else (statement, "", "")
    issn = _SERIES_ISSN.search(rest)
    title, _, responsibility = _SERIES_ISSN.sub("", rest, count=1).partition(" / ")
    return Series(title, responsibility, issn[1] if issn else "", number)


def is_part(record: Record) -> bool:
    """Whether the title proper is that of a whole, of which one volume is described."""
    return record.mode_of_issuance == "multipart" and bool(record.numbering or record.part_title)


def sort_number(numbering: str | None) -> str:
    """`Band II, Teil 1` sorts as `2,1`."""
    from extractor.rules.numbering.numbers import roman_value  # its package loads the word lists

    numbers = re.findall(r"\d+|\b[IVX][IVXL]*\b", numbering or "")
    return ",".join(str(roman_value(number) or number) for number in numbers)


def further_works(record: Record) -> list[tuple[str, str]]:
    """The further titles of a compilation, each with its own statement of responsibility."""
    own = record.further_responsibility + [""] * len(record.further_titles)
    return list(zip(record.further_titles, own, strict=False))


def thesis_note(record: Record) -> str:
    thesis = record.thesis
    return joined(", ", thesis.kind, thesis.institution, thesis.year) if thesis else ""


def identifiers(record: Record) -> list[Identifier]:
    """All identifiers, each once: ISBNs and ISSNs with their qualifiers, then the others."""
    listed = [Identifier("isbn", number) for number in record.isbn]
    listed += [Identifier("issn", number) for number in record.issn]
    found: dict[tuple[str, str], Identifier] = {}
    for item in listed + record.identifiers:
        first = found.get(key := (item.scheme, item.value.replace("-", "")), item)
        found[key] = Identifier(item.scheme, first.value, first.qualifier or item.qualifier)
    return list(found.values())


def hyphenated(number: str) -> str:
    """An ISBN with the hyphens it has, or else with those of the official ranges."""
    from stdnum import isbn

    return str(isbn.format(number)) if "-" not in number and isbn.is_valid(number) else number


def country(record: Record) -> tuple[str, str] | None:
    """The MARC and GND codes for the country of the first place, if that place is well known."""
    place = record.places[0].strip("[]") if record.places else ""
    town = re.sub(r" (am|an der|bei|a\.) ?\w.*| \(Saale\)", "", place)
    for code, table in cue_file("countries").items():
        if town in table["places"]:
            return code, table["area"]
    return None
