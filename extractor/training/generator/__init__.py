"""A seeded generator that makes many labelled publications out of few samples and bare records."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from random import Random

from extractor.record import Record
from extractor.sources import FrontMatter, Label, PageKind
from extractor.training.generator.compose import compose, cover_sheet
from extractor.training.generator.content import Content, content_of_record, content_of_sample
from extractor.training.generator.crowding import in_reading_order, with_specks, with_strays
from extractor.training.generator.refill import refill
from extractor.training.generator.rows import main_label, text_of
from extractor.training.generator.scanning import scanned
from extractor.training.generator.variation import as_plain_text, other_pages, other_type
from extractor.training.markup import Row, Sample
from extractor.training.typesetting import typeset

_COVER_SHEETS = 0.04  # the share of files that get one


@dataclass(frozen=True)
class Example:
    front_matter: FrontMatter
    mode: str | None = None  # as a user might have given it


class Generator:
    def __init__(self, samples: Sequence[Sample], rng: Random) -> None:
        self.rng = rng
        self.layouts: dict[tuple[str, str], list[Sample]] = defaultdict(list)
        self.pools: dict[str, Content] = defaultdict(lambda: defaultdict(list))
        self.running_text: dict[str, list[Row]] = defaultdict(list)
        self.scraps: dict[str, list[Row]] = defaultdict(list)  # prices, addresses, headlines
        rows = (row for sample in samples for sheet in sample.sheets for row in sheet.rows)
        self.stamps = [row for row in rows if main_label(row) is Label.STAMP]
        for sample in samples:
            self.layouts[sample.group, sample.language].append(sample)
            if sample.group == "book":
                for label, values in content_of_sample(sample).items():
                    self.pools[sample.language][label] += values
            if sample.group == "serial":
                self.scraps[sample.language] += [
                    Row([cell])
                    for sheet in sample.sheets
                    for row in sheet.rows
                    for cell in row.cells
                    if len(cell) == 1 and not cell[0].label and len(cell[0].text) < 40
                ]
            self.running_text[sample.language] += [
                row
                for sheet in sample.sheets
                if sheet.kind in (PageKind.TEXT, PageKind.PREFACE)
                for row in sheet.rows
                if main_label(row) is None and len(text_of(row)) > 45
            ]

    def vary(self, sample: Sample) -> Example:
        """The sample in another setting, as a PDF, a scan or plain text."""
        rng = self.rng
        matter = self.running_text[sample.language], self.scraps[sample.language]
        bound = other_pages(sample, *matter, rng)
        if rng.random() < _COVER_SHEETS and any(s.kind is PageKind.TITLE for s in bound.sheets):
            sheet = cover_sheet(content_of_sample(sample), rng)
            bound = replace(bound, sheets=[sheet, *bound.sheets])
        varied = other_type(bound, rng)
        mode = self._mode(sample) if rng.random() < 0.35 else None
        unset = all(row.style.size == 11 for sheet in sample.sheets for row in sheet.rows)
        chance = rng.random()
        if chance < 0.2 or unset:
            return Example(typeset(as_plain_text(varied, rng), "text"), mode)
        is_scan = chance < (0.9 if sample.group == "old-print" else 0.55)
        if not is_scan and rng.random() < 0.12:
            varied = replace(varied, sheets=[with_specks(s, 1, rng) for s in varied.sheets])
        if is_scan and rng.random() < 0.12:
            stamped = [with_strays(sheet, self.stamps, rng) for sheet in varied.sheets[:1]]
            varied = replace(varied, sheets=stamped + varied.sheets[1:])
        pages = scanned(varied, rng) if is_scan else typeset(varied)
        if rng.random() < 0.5:
            pages = FrontMatter(tuple(map(in_reading_order, pages.sources)))
        return Example(pages, mode)

    def set_record(self, record: Record) -> Example | None:
        """Front matter for a record, in a sample's layout or a new one. None without a title."""
        content, language = content_of_record(record), record.language or "ger"
        if Label.TITLE not in content:
            return None
        serial = record.mode_of_issuance == "serial"
        group = (
            "thesis"
            if record.thesis
            else "serial"
            if serial
            else self.rng.choice(("book", "book", "report"))
        )
        layouts = self.layouts.get((group, language))
        if layouts and (group != "book" or self.rng.random() < 0.3):
            return self.vary(refill(self.rng.choice(layouts), content, self.rng))
        return self.vary(compose("record", language, content, self.pools[language], self.rng))

    def recombine(self, share: float) -> Iterator[Example]:
        """The values of a share of the samples, each in the layout of another."""
        for (group, language), samples in self.layouts.items():
            for sample in samples:
                content = content_of_sample(sample)
                if Label.TITLE not in content or self.rng.random() >= share:
                    continue
                if group in ("book", "report") and self.rng.random() < 0.5:
                    yield self.vary(
                        compose(sample.name, language, content, self.pools[language], self.rng)
                    )
                else:
                    yield self.vary(refill(self.rng.choice(samples), content, self.rng))

    @staticmethod
    def _mode(sample: Sample) -> str:
        if sample.group in ("serial", "old-print"):
            return sample.group
        return "multipart" if Label.NUMBERING in content_of_sample(sample) else "monograph"
