"""The printed values of one publication, taken from a catalogue record or a labelled sample."""

from __future__ import annotations

import re
from collections import defaultdict
from random import Random

from extractor.lexicon import cue_file, names
from extractor.record import Record
from extractor.sources import Label, PageKind
from extractor.training.markup import Sample, Sheet

Content = dict[Label, list[str]]


def content_of_record(record: Record) -> Content:
    """What a title page would show of the record. Supplied values stood on no page."""
    series = [value.partition(" ; ") for value in record.series[:1]]
    values: dict[Label, list[str | None]] = {
        Label.TITLE: [record.title_proper],
        Label.SUBTITLE: [*" : ".join(record.other_title_information).split(" : ")[:3]],
        Label.PARALLEL: [*record.parallel_titles[:1]],
        Label.RESPONSIBILITY: [*record.responsibility[:3]],
        Label.EDITION: [record.edition],
        Label.PART_TITLE: [record.part_title],
        Label.PLACE: [place.removesuffix(" [u.a.]") for place in record.places[:4]],
        Label.PUBLISHER: [*record.publishers[:2]],
        Label.DATE: [year[0] if (year := re.search(r"\d{4}", record.date or "")) else None],
        Label.SERIES: [title.split(" / ")[0] for title, _, _ in series],
        Label.SERIES_NUMBER: [number for _, _, number in series],
    }
    content = {
        label: [
            _as_printed(v) for v in found if v and len(v) < 220 and not re.search(r"[\[\]<>]", v)
        ]
        for label, found in values.items()
    }
    return {label: found for label, found in content.items() if found}


def content_of_sample(sample: Sample) -> Content:
    content: Content = {}
    # The title page's form of a value comes first.
    for sheet in sorted(sample.sheets, key=lambda sheet: sheet.kind is not PageKind.TITLE):
        content = values_on(sheet) | content
    return content


def values_on(sheet: Sheet) -> Content:
    spans: dict[tuple[Label, int], list[str]] = defaultdict(list)
    for row in sheet.rows:
        for cell in row.cells:
            for span in dict.fromkeys((run.label, run.span) for run in cell):
                if span[0]:
                    text = "".join(run.text for run in cell if (run.label, run.span) == span)
                    spans[span[0], span[1]].append(text.strip())
    content: Content = defaultdict(list)
    for (label, _), lines in spans.items():
        content[label].append(re.sub(r"(?<=\w)- (?=[a-zäöü]{4})", "", " ".join(lines)).strip())
    return dict(content)


def with_other_names(text: str, rng: Random) -> str:
    """The same statement with other persons in it."""

    def swap(match: re.Match[str]) -> str:
        if not names.is_forename(match[1]):
            return match[0]
        name = f"{_common(names.forenames(), rng)} {_common(names.surnames(), rng)}"
        return name.upper() if match[0].isupper() else name

    return re.sub(r"\b([A-ZÄÖÜ]\w+) ([A-ZÄÖÜ]\w+)\b", swap, text)


def with_other_place(text: str, rng: Random) -> str:
    if not text.strip(" .,").isalpha() or rng.random() < 0.7:
        return text
    place = _common(names.places(), rng)
    return re.sub(r"\w+", lambda _: place.upper() if text.isupper() else place, text)


def with_other_firm(text: str, rng: Random) -> str:
    """Firms are named after anybody and anywhere, so the model must not learn them by heart."""
    words = text.split(" ")
    named = [
        index
        for index, word in enumerate(words)
        if word.isalpha() and word[0].isupper() and names.is_surname(word)
    ]
    if named and rng.random() < 0.4:
        index = rng.choice(named)
        name = _common(rng.choice((names.surnames(), names.surnames(), names.places())), rng)
        words[index] = name.upper() if words[index].isupper() else name
    return " ".join(words)


def _common(ranked: tuple[str, ...], rng: Random) -> str:
    """Mostly a common name; now and then two spliced, since no list has every real one."""
    name, other = (ranked[int(len(ranked) * rng.random() ** 2)] for _ in range(2))
    return name[: len(name) // 2 + 1] + other[len(other) // 2 :] if rng.random() < 0.2 else name


def _as_printed(value: str) -> str:
    """Undo the abbreviations of the older cataloguing rules."""
    full: dict[str, str] = cue_file("generator")["abbreviations"]
    return re.sub(r"\w+\.", lambda word: full.get(word[0], word[0]), value).removesuffix(" ...")
