"""The publisher where the tagger has marked none, by the wording around the name (RDA 2.8.4)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import zip_longest

from extractor.lexicon.names import is_place
from extractor.rules.cue import Cue
from extractor.rules.elements.publisher_wording import role_caption
from extractor.rules.item import Item, impressum_line
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import CONJUNCTION, runs_into
from extractor.rules.transcription.names import BODY, is_name
from extractor.rules.transcription.years import YEAR
from extractor.sources import Label, Source

COLOPHON = Cue("imprints", "colophon")
COUNTRY = Cue("imprints", "country_names")
IMPRINT_OF = Cue("imprints", "is_imprint_of")
LICENSED_TO = Cue("imprints", "licensed_to")
MONTH = Cue("words", "month")
PUBLISHED_BY = Cue("imprints", "published_by")
PUBLISHER_ROLE = Cue("imprints", "publisher_role")
PUBLISHER_WORD = Cue("imprints", "publisher_word")
RIGHTS = Cue("imprints", "rights")
STREET = Cue("imprints", "street")

IMPRESSUM_HEAD = 12  # lines
LONGEST_NAME = 12  # words


def licensee(item: Item) -> Piece | None:
    """A licensed edition is published by the house that it is for, not by the copyright's."""
    names = item.matching(rf"{LICENSED_TO.regex} (.+)", Label.PUBLISHER, item.imprints)
    return next((name for name in map(_name, names) if _is_house(name.text)), None)


def named_in_words(item: Item) -> Piece | None:
    """After "Verlag:" or "published by", before "an imprint of", or first in an Impressum."""
    sources = item.imprints
    found = [
        *item.matching(rf"^([^,.]+?),? {IMPRINT_OF.regex}", Label.PUBLISHER, sources),
        *item.matching(
            rf"(?:^|[.,;] ){PUBLISHED_BY.regex} (?:the )?(.+)", Label.PUBLISHER, sources
        ),
        *(piece for source in sources for piece in _below_caption(item, source)),
        *(piece for source in sources for piece in _above_address(item, source)),
    ]
    houses = (name for name in map(_name, found) if _is_house(name.text))
    return next(houses, None) or _alone_in_impressum(item)


def copyright_holder(notice: Piece) -> str:
    """The name after a copyright date, which may run over a few lines, up to its address."""
    text = notice.after
    for line in notice.source.page.lines[notice.end.line + 1 :][:4]:
        if not runs_into(text.strip(), line.text) and not text.endswith("."):
            break
        if re.search(r"\w{5}\.$", text):
            break
        text += "\n" + line.text
    name = notice.reading(text).text.strip(" ,")
    return re.split(rf";|(?<=\w{{5}})\. |{RIGHTS.regex}|\S*{STREET.regex} \d|\d", name)[0]


def _below_caption(item: Item, source: Source) -> Iterator[Piece]:
    """An editor is a person, so after "Herausgeber" only a body counts."""
    lines = item.lines(source, Label.PUBLISHER)
    for line, following in zip_longest(lines, lines[1:]):
        caption = role_caption(line.text)
        name = line.reading(line.text[len(caption) :]) if caption != line.text else following
        if not caption or name is None:
            continue
        if PUBLISHER_ROLE.search(caption) or (BODY.search(name.text) and not line.on_title_page):
            yield name


def _above_address(item: Item, source: Source) -> Iterator[Piece]:
    """The body that heads the first address of an Impressum."""
    lines = item.lines(source, Label.PUBLISHER) if COLOPHON.search(source.page.text) else []
    lines = lines[impressum_line(source) :][:IMPRESSUM_HEAD]
    street = next((i for i, line in enumerate(lines) if _is_street(line.text)), 0)
    printers = item.beside(lines[street], Label.PRINTER) if street else []
    if street and all(printer.distance(lines[street - 1]) > 1 for printer in printers):
        name = lines[street - 1]
        if BODY.search(name.text) and name.text[0].isupper() and ":" not in name.text:
            yield name


def _alone_in_impressum(item: Item) -> Piece | None:
    """A person who publishes a book and is all that its Impressum names."""
    for source in item.imprints:
        lines = item.lines(source, Label.PUBLISHER)
        if len(lines) == 2 and COLOPHON.covers(lines[0].text) and is_name(lines[1].text):
            return lines[1]
    return None


def _is_street(line: str) -> bool:
    return bool(re.match(rf"(?:\D+ )?\S*{STREET.regex} ?\d", line))


def _name(piece: Piece) -> Piece:
    """Up to the address, the date or the end of the sentence."""
    comma = rf",(?! [^\W\d]+ {CONJUNCTION.regex} )"  # not that in "Amt für Bau, Wald und Wasser"
    end = rf"{comma}|;|(?<=\w{{5}})\.(?: |$)| \d+ \w|(?: in)? (?:{MONTH.regex} )?{YEAR}"
    return piece.reading(re.split(end, piece.text)[0].strip())


def _is_house(name: str) -> bool:
    words = name.split()
    if COUNTRY.covers(name) or is_place(name):
        return False
    if not 0 < len(words) <= LONGEST_NAME or name.islower() or name.endswith(":"):
        return False
    worded = BODY.search(name) or PUBLISHER_WORD.search(name)
    return bool(worded) or all(word[0].isupper() or word == "&" for word in words)
