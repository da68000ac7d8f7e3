"""One span whose lines are several elements."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import replace

from extractor.rules.cue import Cue
from extractor.rules.language import identify
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import CONJUNCTION, DASHES, LINK, breaks_off, runs_into
from extractor.rules.transcription.names import (
    ADJECTIVE,
    ROLE,
    introduction_ends,
    is_person,
    leading_genitive,
    performs,
)
from extractor.rules.transcription.years import SUBJECT_YEARS
from extractor.sources import Label, Stretch

ALTERNATIVE = Cue("titles", "alternative")
ARTICLE = Cue("words", "article")
COLLECTED = Cue("titles", "collected")
ILLUSTRATIONS = Cue("titles", "illustrations")
SUBORDINATE = Cue("titles", "subordinate")

SMALLER_TYPE = 0.78  # of the line above
PLAUSIBLE = 0.5  # the confidence of a value that only its wording or punctuation shows
SURE = 0.85  # a span that the tagger is this sure of is not parted by its type


def parted(piece: Piece) -> list[Piece]:
    if piece.label not in (Label.TITLE, Label.SUBTITLE, Label.PUBLISHER) or len(piece.spans) > 1:
        return [piece]
    stretches = piece.spans[0].stretches
    if _lists_works(piece):
        first, *others = (_part(piece, (stretch,)) for stretch in stretches)
        return [first, *(work.reading(work.printed, Label.FURTHER_TITLE) for work in others)]
    for index in range(1, len(stretches)):
        head, tail = _part(piece, stretches[:index]), _part(piece, stretches[index:])
        if head.text and tail.text and (labels := _labels(head, tail)):
            rest = tail.reading(tail.printed, labels[1])
            return [head.reading(head.printed, labels[0]), *parted(rest)]
    return [piece]


def _labels(head: Piece, tail: Piece) -> tuple[Label, Label] | None:
    """What the two halves are, if they are two values."""
    label = head.label
    if label is Label.PUBLISHER:
        second_imprint = tail.start.line - head.end.line > 1 and head.text.endswith((".", ";"))
        return (label, label) if second_imprint else None
    if label is Label.TITLE and (_other_script(head.text, tail.text) or _translates(head, tail)):
        return label, Label.PARALLEL
    if len(head.lines) == 1 and _is_author(head, tail):
        return Label.RESPONSIBILITY, label
    if label is Label.SUBTITLE and _is_further_author(head, tail):
        return Label.RESPONSIBILITY, Label.FURTHER_TITLE
    if _is_further_title(head, tail):
        return label, Label.FURTHER_TITLE
    return (label, Label.SUBTITLE) if _stands_apart(head, tail) else None


def _part(piece: Piece, stretches: tuple[Stretch, ...]) -> Piece:
    """Doubt about the extent of the whole says little against its parts."""
    span = replace(piece.spans[0], label=piece.label, stretches=stretches)
    return Piece.of(replace(span, confidence=max(span.confidence, PLAUSIBLE)), piece.source)


def _is_author(head: Piece, tail: Piece) -> bool:
    """A name above a title that no grammar ties to it, on a page that names no other author."""
    line = tail.lines[0]
    if head.label is not Label.TITLE or not (is_person(head.text) and head.text[-1].isalpha()):
        return False
    tied = not ARTICLE.opens(line) and runs_into(head.text, line)
    if head.confidence >= SURE and head.text.endswith("s"):
        return False  # a genitive
    if tied or " " not in line or not line[0].isupper() or leading_genitive(f"{head.text} {line}"):
        return False
    statements = head.source.labelled(Label.RESPONSIBILITY)
    return all(ROLE.search(span.printed) or SUBORDINATE.opens(span.printed) for span in statements)


def _is_further_author(head: Piece, tail: Piece) -> bool:
    """A block that opens with a name, as the block of the first title does (RDA 2.3.2.9)."""
    pieces = [Piece.of(span, head.source) for span in head.source.spans]
    if [piece.label for piece in pieces[:2]] != [Label.RESPONSIBILITY, Label.TITLE]:
        return False
    name, title = pieces[:2]
    alike = name.same_block(title) and not title.same_block(head) and head.same_block(tail)
    named = is_person(name.text) and is_person(head.text) and "," not in head.text
    return alike and named and tail.text[0].isupper()


def _other_script(head: str, tail: str) -> bool:
    first, second = (
        {unicodedata.name(word[0], "").split(" ")[0] for word in re.findall(r"[^\W\d]{3,}", text)}
        for text in (head, tail)
    )
    return bool(first and second) and not first & second


def _translates(head: Piece, tail: Piece) -> bool:
    """Two whole phrases, each with the small words of another language (RDA 2.3.3)."""
    halves = (head.text, ARTICLE.after(tail.text))
    phrases = all(len(text.split()) > 2 and LINK.search(text) for text in halves)
    if not (phrases and head.text[-1].isalpha() and tail.text[0].isupper()):
        return False
    languages = {identify(text) for text in halves}
    return head.confidence < SURE and not runs_into(*halves) and len(languages - {None}) == 2


def _lists_works(piece: Piece) -> bool:
    """Three or more unconnected lines above a word such as "Dramen" (RDA 2.3.2.9)."""
    lines = piece.printed.split("\n")
    subtitles = piece.source.labelled(Label.SUBTITLE)
    if piece.label is not Label.TITLE or len(lines) < 3 or not subtitles:
        return False
    whole = (
        line[0].isupper()
        and line[-1].isalpha()
        and not (line.isupper() or breaks_off(line) or ADJECTIVE.search(line))
        for line in lines
    )
    phrases = sum(" " in line for line in lines) > 1
    return phrases and all(whole) and COLLECTED.covers(subtitles[0].printed.split()[-1])


def _is_further_title(head: Piece, tail: Piece) -> bool:
    """Titles of single works joined by "und" make no collective title (RDA 6.2.2.10)."""
    link, *rest = tail.lines
    titled = rest and rest[0].split()[0].istitle() and ARTICLE.opens(rest[0]) and " " in rest[0]
    joined = link.islower() and CONJUNCTION.covers(link) and not ALTERNATIVE.covers(link)
    return head.label is Label.TITLE and bool(titled and joined) and not head.source.page.fraktur


def _stands_apart(head: Piece, tail: Piece) -> bool:
    """A phrase with no grammatical link to the title is other title information (RDA 2.3.4.3)."""
    above, line = head.lines[-1], tail.lines[0]
    of_title = head.label is Label.TITLE
    if re.fullmatch(rf"\({SUBJECT_YEARS}\)", tail.text):
        return of_title  # years that brackets set apart
    if re.fullmatch(rf"\d+ {ILLUSTRATIONS.regex}", line):
        return of_title and not breaks_off(above)
    if " " not in tail.text or not line[0].isupper() or ALTERNATIVE.opens(line):
        return False
    if introduction_ends(above) or performs(head.text) or ALTERNATIVE.closes(above):
        return False
    if above.endswith(":") or head.after.strip() == ":":
        return of_title and (" " in head.text or bool(ARTICLE.opens(line)))
    if above.endswith(DASHES):
        return of_title and head.confidence < SURE and len(head.text.split()) > 2
    if head.confidence >= SURE or head.source.page.fraktur or _waits_for_more(head, line):
        return False
    if SUBORDINATE.opens(line) or ARTICLE.opens(line):
        return " " in head.text and " " in line and not line.isupper()
    if runs_into(above, line):
        return False
    upper, lower = _part(head, (head.end,)), _part(tail, (tail.start,))
    if not of_title and not upper.same_block(lower):
        return " " in head.text and not (above.isupper() or line.isupper())
    other_case = above.isupper() and len(above) > 5
    smaller = " " in head.text and lower.size < SMALLER_TYPE * upper.size
    return not line.isupper() and (other_case or smaller)


def _waits_for_more(head: Piece, line: str) -> bool:
    above = head.lines[-1]
    named = is_person(head.text) or leading_genitive(f"{head.text} {line}") == head.text
    return bool(named or not above[-1].isalnum() or LINK.closes(above) or ADJECTIVE.search(above))
