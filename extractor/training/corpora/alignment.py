"""Find a corrected record's values among the words of its pages, and so label them.

A record is silent on mottoes, examiners and the like, and rewrites some values past finding. There
the model fills in, but may not contradict the record.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from rapidfuzz import fuzz

from extractor.page import Page
from extractor.sources import Label, PageKind
from extractor.tagging.arrays import Flags, Ints, shifted
from extractor.tagging.choosing import choose_kinds
from extractor.tagging.confidence import ELEMENTS
from extractor.tagging.features.words import CUE_CLASSES, fold
from extractor.tagging.labelling import label_page
from extractor.tagging.model import Model
from extractor.tagging.parsed import CLASSES, Parsed
from extractor.tagging.scores import score_pages
from extractor.training.corpora.corrected import Values
from extractor.training.lessons import LabelledPage, Lesson

_SIMILAR = 80  # per cent; allows for OCR errors and for what transcription changes
_TITLE_PAGE_ONLY = (Label.TITLE, Label.SUBTITLE, Label.PARALLEL, Label.PART_TITLE)
# The rules also take these values out of other elements, as a thesis's place from its university.
_HOSTS = {
    Label.PLACE: (Label.INSTITUTION, Label.PUBLISHER, Label.NUMBERING),
    Label.DATE: (Label.NUMBERING, Label.DATED, Label.COPYRIGHT, Label.PRINTING),
}
# Transcription rearranges these, so what is found of them may be only a part.
_REWRITTEN = (Label.NUMBERING, Label.SERIES_NUMBER, Label.DATE)
_ROLE_WORDS = [CUE_CLASSES.index(name) for name in ("by", "role", "candidate", "degree")]


def align(model: Model, pages: Sequence[Page], title_page: int, record: Values) -> Lesson | None:
    """None if the record's title is not on the title page as it was read."""
    scores = score_pages(model, [Parsed.of(page) for page in pages if page.lines], None, title_page)
    if title_page not in scores:
        return None
    kinds = choose_kinds(scores, title_page)
    wanted = sorted(_printed_values(record), key=lambda value: -len(value[1]))
    judged = {label for element in record for label in ELEMENTS.get(element, ())}
    labelled = {}
    for number in sorted(scores, key=lambda number: number != title_page):
        kind = kinds[number][0]
        free = LabelledPage.of(label_page(scores[number], kind))
        if kind is PageKind.TITLE:
            found, wanted = _locate(free, wanted)
            if CLASSES.index(Label.TITLE) not in found.classes:
                return None
            settled = judged - {label for label, _ in wanted}
            wanted = [value for value in wanted if value[0] not in _TITLE_PAGE_ONLY]
        else:
            found, _ = _locate(free, wanted if kind is PageKind.IMPRINT else [])
            settled = set()
        rest = LabelledPage.of(label_page(scores[number], kind, _allowed(free, found, settled)))
        labelled[number] = _merged(found, rest)
    return Lesson([labelled[number] for number in sorted(labelled)], None)


def _merged(found: LabelledPage, rest: LabelledPage) -> LabelledPage:
    """The record says where one value ends and the next begins; what the model adds joins it."""
    spans = np.where(found.spans > 0, found.spans + rest.spans.max(), rest.spans)
    for index in reversed(range(len(spans) - 1)):
        if not found.spans[index] and rest.spans[index] == rest.spans[index + 1]:
            spans[index] = spans[index + 1]
    return replace(rest, spans=spans)


def _printed_values(record: Values) -> Iterator[tuple[Label, str]]:
    for element, labels in ELEMENTS.items():
        for value in record.get(element, []):
            if value.startswith("["):
                continue
            if element == "series":
                yield from zip(labels, value.split(" ; "), strict=False)
            elif labels:
                yield labels[0], value


def _locate(
    free: LabelledPage, values: list[tuple[Label, str]]
) -> tuple[LabelledPage, list[tuple[Label, str]]]:
    """The page with only the found values labelled, and the values that were not found."""
    keys = [_letters(key) for key in free.parsed.tokens.keys]
    classes, spans = np.zeros((2, len(keys)), dtype=np.int64)
    missing = []
    for number, (label, value) in enumerate(values, 1):
        wanted = CLASSES.index(label)
        hosts = [CLASSES.index(host) for host in _HOSTS.get(label, ())]
        places = [
            (score + 15 * np.mean(free.classes[part] == wanted), part)
            for score, part in _occurrences(_letters(value), keys, spans > 0)
            if not np.isin(free.classes[part], hosts).all()
        ]
        if places:
            _, best = max(places, key=lambda place: place[0])
            own = _without_intruders(_letters(value), keys, free.parsed.tokens.line, best)
            classes[own], spans[own] = wanted, number
        if not places or label in _REWRITTEN:
            missing.append((label, value))
    return replace(free, classes=classes, spans=spans), missing


def _occurrences(value: str, keys: list[str], taken: Flags) -> Iterator[tuple[float, slice]]:
    """The stretches of free tokens that read like the value."""
    for start in range(len(keys)):
        text = ""
        for stop in range(start + 1, len(keys) + 1):
            text += keys[stop - 1]
            if taken[stop - 1] or not text or len(text) > 1.3 * len(value):
                break
            if keys[stop - 1] and (score := fuzz.ratio(value, text, score_cutoff=_SIMILAR)):
                yield score, slice(start, stop)


def _without_intruders(value: str, keys: list[str], lines: Ints, part: slice) -> list[int]:
    """The tokens of a match, less a line that only stands between its lines in reading order."""
    tokens = list(range(part.start, part.stop))
    for line in np.unique(lines[part])[1:-1]:
        fewer = [token for token in tokens if lines[token] != line]
        now, then = ("".join(keys[token] for token in kept) for kept in (tokens, fewer))
        if fuzz.ratio(value, then) > fuzz.ratio(value, now):
            tokens = fewer
    return tokens


def _allowed(free: LabelledPage, found: LabelledPage, settled: set[Label]) -> Flags:
    """For each token, the classes that agree with the record."""
    tokens = found.parsed.tokens
    allowed = np.tile([label not in settled for label in CLASSES], (len(tokens.keys), 1))
    # What the model took for an element that the record has elsewhere is no element at all.
    mistaken = ~allowed[0, free.classes]
    allowed[mistaken, 1:] = False
    # A cataloguer may drop "vorgelegt von" or a degree; the labels keep them.
    allowed[
        tokens.cues[:, _ROLE_WORDS].any(1) & _near(found, Label.RESPONSIBILITY),
        CLASSES.index(Label.RESPONSIBILITY),
    ] = True
    known = found.spans > 0
    allowed[known] = np.eye(len(CLASSES), dtype=bool)[found.classes[known]]
    return allowed


def _near(found: LabelledPage, label: Label) -> Flags:
    """The three tokens before each span with the label."""
    inside: Ints = found.classes == CLASSES.index(label)
    near: Flags = np.any([shifted(inside, by) for by in (1, 2, 3)], axis=0)
    return near


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", fold(text))
