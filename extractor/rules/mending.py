"""From a page's spans to its values: join what was cut in two, part what only stands together."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import replace

from extractor.rules.cue import Cue
from extractor.rules.elements.edition_wording import BARE_WORD, cites_an_edition
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import CONJUNCTION, LINK, opens_with_conjunction, runs_into
from extractor.rules.transcription.names import ADJECTIVE, BODY, ROLE, is_person, leading_genitive
from extractor.rules.transcription.years import SUBJECT_YEARS
from extractor.sources import Label, PageKind, Source, Stretch

ALTERNATIVE = Cue("titles", "alternative")
ARTICLE = Cue("words", "article")
PERFORMS = Cue("titles", "performs")
PUBLISHER_WORD = Cue("imprints", "publisher_word")
SUBORDINATE = Cue("titles", "subordinate")

SMALLER_TYPE = 0.78  # of the line above
SURE = 0.95  # a span that the tagger is this sure of is not parted by its type

# Values of these elements run on, so that two spans in a row may be one value.
_RUNNING = (
    Label.SUBTITLE,
    Label.PARALLEL,
    Label.ORIGINAL_TITLE,
    Label.PART_TITLE,
    Label.SERIES,
    Label.PUBLISHER,
    Label.EDITION,
    Label.INSTITUTION,
    Label.THESIS,
)
_PERFORMED = (Label.RESPONSIBILITY, Label.FURTHER_TITLE, Label.TITLE)


def mended(source: Source) -> list[Piece]:
    pieces: list[Piece] = []
    for span in source.spans:
        piece = Piece.of(span, source)
        if not re.search(r"[\w©℗]", piece.text):
            continue
        if pieces and (label := _one_value(pieces[-1], piece)):
            whole = pieces[-1].joined(piece)
            pieces[-1] = whole.reading(whole.printed, label)
        else:
            pieces.append(piece)
    return [part for piece in pieces for part in _units(piece) if part.text]


def _one_value(first: Piece, second: Piece) -> Label | None:
    """The label of the value that the two make together, if they do."""
    if not first.touches(second):
        return None
    if second.label is Label.DATE and first.label in (Label.EDITION, Label.PRINTING):
        return first.label if cites_an_edition(first.text) and not first.distance(second) else None
    labels = (first.label, second.label)
    open_ended = LINK.closes(first.text) and not first.text.endswith(".")
    if labels == (Label.SUBTITLE, Label.EDITION) and BARE_WORD.covers(second.text):
        return Label.EDITION if ADJECTIVE.search(first.text) or first.text[-1] in "e." else None
    if labels == (Label.TITLE, Label.SUBTITLE):
        goes_on = second.text[0].islower() and opens_with_conjunction(second.text)
        waits = open_ended and first.confidence < SURE and first.text[-2:-1] != " "
        leading_years = re.fullmatch(SUBJECT_YEARS, first.text) and not first.text.isdigit()
        return Label.TITLE if goes_on or waits or leading_years else None
    if first.label is Label.TITLE and second.label in _PERFORMED:
        verb = PERFORMS.search(first.text)
        rest = first.text[verb.end() :].strip() if verb else ""
        if (
            verb
            and is_person(first.text[: verb.start()])
            and (not rest or is_person(rest))
            and first.same_block(second)
        ):
            return Label.TITLE  # "A liest" "B" "Title"
    if labels == (Label.RESPONSIBILITY, Label.SUBTITLE):
        return Label.RESPONSIBILITY if open_ended and ROLE.search(first.text) else None
    if first.label is not second.label:
        return None
    if re.search(r"\w[-¬⸗]$", first.printed):
        return first.label
    if first.label is Label.PUBLISHER and _is_level(first, second):
        return first.label
    if first.label not in _RUNNING or first.text.endswith((".", ";", "/", "·")):
        return None
    goes_on = second.text[0].islower() and runs_into("", second.text) and first.same_block(second)
    tied = open_ended or first.text.endswith((",", "&")) or opens_with_conjunction(second.text)
    return first.label if tied or goes_on else None


def _is_level(first: Piece, second: Piece) -> bool:
    """A unit and its parent body, which only a mark keeps apart."""
    if BODY.closes(first.text) and first.text.endswith("."):
        return True  # "Abt."
    marked = re.match(r" ?[,•·]", first.after) and first.source.kind is PageKind.IMPRINT
    return bool(marked and BODY.search(first.text) and not PUBLISHER_WORD.search(second.text))


def _units(piece: Piece) -> list[Piece]:
    """A phrase with no grammatical link to the title is other title information (RDA 2.3.4.3)."""
    if piece.label not in (Label.TITLE, Label.SUBTITLE) or len(piece.spans) > 1:
        return [piece]
    stretches = piece.spans[0].stretches
    for index in range(1, len(stretches)):
        head, tail = _part(piece, stretches[:index]), _part(piece, stretches[index:])
        if not (head.text and tail.text):
            continue
        if piece.label is Label.TITLE and _other_script(head.text, tail.text):
            return [head, tail.reading(tail.printed, Label.PARALLEL)]
        if index == 1 and _is_author(head, tail):
            return [head.reading(head.printed, Label.RESPONSIBILITY), *_units(tail)]
        if _is_further_title(head, tail):
            return [head, tail.reading(tail.printed, Label.FURTHER_TITLE)]
        if _stands_apart(head, tail):
            return [head, *_units(tail.reading(tail.printed, Label.SUBTITLE))]
    return [piece]


def _part(piece: Piece, stretches: tuple[Stretch, ...]) -> Piece:
    return Piece.of(replace(piece.spans[0], stretches=stretches), piece.source)


def _is_author(head: Piece, tail: Piece) -> bool:
    """A name above a title that no grammar ties to it, on a page that names no other author."""
    line = tail.lines[0]
    if head.label is not Label.TITLE or not (is_person(head.text) and head.text[-1].isalpha()):
        return False
    tied = not ARTICLE.opens(line) and runs_into(head.text, line)
    if tied or " " not in line or not line[0].isupper() or leading_genitive(f"{head.text} {line}"):
        return False
    statements = head.source.labelled(Label.RESPONSIBILITY)
    return all(ROLE.search(span.printed) or SUBORDINATE.opens(span.printed) for span in statements)


def _other_script(head: str, tail: str) -> bool:
    first, second = (
        {unicodedata.name(word[0], "").split(" ")[0] for word in re.findall(r"[^\W\d]{3,}", text)}
        for text in (head, tail)
    )
    return bool(first and second) and not first & second


def _is_further_title(head: Piece, tail: Piece) -> bool:
    """Titles of single works joined by "und" make no collective title (RDA 6.2.2.10)."""
    link, *rest = tail.lines
    titled = rest and rest[0].split()[0].istitle() and ARTICLE.opens(rest[0]) and " " in rest[0]
    joined = link.islower() and CONJUNCTION.covers(link) and not ALTERNATIVE.covers(link)
    return head.label is Label.TITLE and bool(titled and joined) and not head.source.page.fraktur


def _stands_apart(head: Piece, tail: Piece) -> bool:
    above, line = head.lines[-1], tail.lines[0]
    of_title = head.label is Label.TITLE
    if re.fullmatch(rf"\({SUBJECT_YEARS}\)", tail.text):
        return of_title  # years that brackets set apart
    if " " not in tail.text or not line[0].isupper():
        return False
    if above.endswith(":") or head.after.strip() in (":", "-", "–", "—"):
        return of_title and (" " in head.text or bool(ARTICLE.opens(line)))
    if head.confidence >= SURE or head.source.page.fraktur or _waits_for_more(head, line):
        return False
    if SUBORDINATE.opens(line) or ARTICLE.opens(line):
        return " " in head.text and " " in line and not line.isupper()
    if runs_into(above, line):
        return False
    upper, lower = _part(head, (head.end,)), _part(tail, (tail.start,))
    if not of_title and not upper.same_block(lower):
        return True
    other_case = above.isupper() and len(above) > 5
    return not line.isupper() and (other_case or lower.size < SMALLER_TYPE * upper.size)


def _waits_for_more(head: Piece, line: str) -> bool:
    above = head.lines[-1]
    named = is_person(head.text) or leading_genitive(f"{head.text} {line}") == head.text
    return bool(named or not above[-1].isalnum() or LINK.closes(above) or ADJECTIVE.search(above))
