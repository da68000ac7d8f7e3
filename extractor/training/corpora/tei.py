"""TEI `titlePage` markup as samples: TEI files, or JSON Lines with the markup under "xml"."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from itertools import count, groupby
from pathlib import Path
from random import Random

from lxml import etree

from extractor.lexicon import cues
from extractor.reading.repair import clean
from extractor.sources import Label, PageKind
from extractor.training.corpora.files import bad_data, is_json, json_entries, located, read_bytes
from extractor.training.generator.rows import main_label, text_of, wrapped
from extractor.training.markup import Row, Run, Sample, Sheet, Style

_LABELS = {
    "titlePart": Label.TITLE,
    "titlePart sub": Label.SUBTITLE,
    "titlePart desc": Label.SUBTITLE,
    "titlePart volume": Label.NUMBERING,
    "titlePart series": Label.SERIES,
    "titlePart year": Label.NUMBERING,
    "titlePart copyright": None,
    "titlePart source": None,
    "titlePart performance": None,
    "byline": Label.RESPONSIBILITY,
    "docAuthor": Label.RESPONSIBILITY,
    "docEdition": Label.EDITION,
    "pubPlace": Label.PLACE,
    "publisher": Label.PUBLISHER,
    "docDate": Label.DATE,
    "epigraph": Label.MOTTO,
}
_NOT_PRINTED = ("figDesc", "corr", "note", "expan", "reg")
_LINKS = ("genitive", "preposition", "conjunction", "alternative")
_BREAK = Run("\n")
# TEI has no type sizes; these are the usual ranges in points.
_SIZES: dict[Label | None, tuple[float, float]] = {
    Label.TITLE: (13, 22),
    Label.SUBTITLE: (10, 15),
    Label.RESPONSIBILITY: (9, 14),
    Label.PLACE: (11, 16),
    Label.NUMBERING: (11, 15),
}


def read_tei(path: Path) -> list[Sample]:
    data = read_bytes(path)
    entries = json_entries(path, data) if is_json(data) else [(str(path), {"xml": data})]
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True)
    samples: list[Sample] = []
    for where, entry in entries:
        with located(where):
            pages = etree.fromstring(entry["xml"], parser).iter("{*}titlePage")
        for page in pages:
            if page.get("type", "main") == "main" and (sheet := _sheet(page)):
                early = _year(sheet) < 1830
                group, language = (
                    "old-print" if early else "book",
                    str(entry.get("language", "ger")),
                )
                samples.append(Sample(f"{path.name}-{len(samples)}", group, language, [sheet]))
    if not samples:
        raise bad_data(path, "no titlePage element with a main title")
    return samples


def _sheet(page: etree._Element) -> Sheet | None:
    lined = next(page.iter("{*}lb"), None) is not None
    runs = list(_runs(page, Run(""), count(), lined))
    lines = [list(line) for broken, line in groupby(runs, lambda run: run is _BREAK) if not broken]
    rows = _refined([Row([line]) for line in lines if any(run.text.strip() for run in line)])
    if not any(main_label(row) is Label.TITLE for row in rows):
        return None
    rng = Random(text_of(rows[0]))
    set_rows: list[Row] = []
    for row in rows:
        label = main_label(row)
        words = text_of(row).split()
        display = (
            label in (Label.TITLE, Label.RESPONSIBILITY)
            and len(words) < 4
            and max(map(len, words)) > 5
        )
        row.style = Style(rng.uniform(*_SIZES.get(label, (9, 12))) * (1.5 if display else 1))
        new = not set_rows or label is not main_label(set_rows[-1])
        row.gap = rng.uniform(0.5, 3) if new else rng.uniform(0, 0.8)
        if label is Label.PLACE and not any(r.top for r in set_rows):
            row.top = 82
        set_rows += wrapped(row, rng, 1.4)
    return Sheet(PageKind.TITLE, set_rows)


def _runs(node: etree._Element, outer: Run, numbers: Iterator[int], lined: bool) -> Iterator[Run]:
    name = etree.QName(node).localname if isinstance(node.tag, str) else "note"
    key = next((k for k in (f"{name} {node.get('type')}", name) if k in _LABELS), None)
    own = outer if key is None or outer.label else Run("", _LABELS[key], next(numbers))
    if name == "lb" or (own is not outer and not lined):
        yield _BREAK
    if name not in _NOT_PRINTED:
        yield own._replace(text=_text(node.text))
        for child in node:
            yield from _runs(child, own, numbers, lined)
            yield own._replace(text=_text(child.tail))


def _text(text: str | None) -> str:
    return " ".join(map(clean, re.split(r"\s+", text or "")))


def _refined(rows: list[Row]) -> list[Row]:
    """TEI is coarser than RDA: a `titlePart` may be an edition, a byline or a count of plates."""
    previous = Run("")
    changed: dict[int, Run] = {}
    for number, row in enumerate(rows, 1000):
        text = text_of(row).strip().lower()
        cell = []
        for run in row.cells[0]:
            if not run.text.strip():
                cell.append(run)
                continue
            if run.label in (Label.SUBTITLE, Label.NUMBERING):
                label = _finer_label(run.label, text, run.span in changed)
                if label is Label.SUBTITLE and _continues_title(
                    previous, run, changed.get(run.span)
                ):
                    label = Label.TITLE
                if label is not run.label and changed.get(run.span, run).label is not label:
                    changed[run.span] = Run("", label, number)
                changed.setdefault(run.span, run)
                run = changed[run.span]._replace(text=run.text)
            elif run.label is None and _cue("publisher").search(run.text.lower()):
                run = Run(run.text, Label.PUBLISHER, number)
            if run.label is previous.label and run.label in (
                Label.TITLE,
                Label.PUBLISHER,
                Label.RESPONSIBILITY,
            ):
                run = run._replace(span=previous.span)
            cell.append(previous := run)
        row.cells = [cell]
    return rows


def _continues_title(previous: Run, run: Run, so_far: Run | None) -> bool:
    """Editors end a title at its large type; under RDA it runs on as far as grammar ties it."""
    if previous.label is not Label.TITLE or previous.text.rstrip().endswith((".", ";")):
        return False
    word = run.text.split()[0].lower()
    linked = any(_cue(name).match(word) for name in _LINKS)
    linked = linked and not _cue("indefinite_article").match(word)  # English "An"
    return linked if so_far is None else so_far.label is Label.TITLE


def _finer_label(label: Label, line: str, later_line: bool) -> Label | None:
    short = len(line.split()) < 8
    if short and _cue("edition").search(line):
        return Label.EDITION
    if _cue("with").match(line) and _cue("illustrations").search(line):
        return None
    if short and _cue("role").search(line):
        return Label.RESPONSIBILITY
    numbered = short and _cue("volume").search(line)
    if label is Label.NUMBERING and later_line and not numbered:
        return Label.PART_TITLE
    return Label.NUMBERING if numbered and _cue("ordinal").match(line) else label


@cache
def _cue(name: str) -> re.Pattern[str]:
    phrases = (re.escape(cue).replace(r"\*", r"\w*") for cue in cues("tagging", name))
    return re.compile(rf"\b({'|'.join(phrases)})\b")


def _year(sheet: Sheet) -> int:
    years = re.findall(r"\b1[4-9]\d\d\b", " ".join(map(text_of, sheet.rows)))
    return int(years[-1]) if years else 1830
