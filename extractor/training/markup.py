"""Read the training markup that `training_data/README.md` describes."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from extractor.sources import Label, PageKind
from extractor.training.corpora.files import bad_data, decoded, read_bytes

FORMAT_VERSION = 1
GROUPS = ("book", "thesis", "report", "serial", "score", "old-print")

_HINTS = re.compile(r"\[([^\]]*)\]\s*")
_MARK = re.compile(r"\\(.)|\{(\+?)(\w+) |(\})|( \|\| )|(\{)")


class Run(NamedTuple):
    """Text under one label. Runs of a sheet with the same `span` number are one span."""

    text: str
    label: Label | None = None
    span: int = -1


@dataclass(frozen=True)
class Style:
    size: float = 11  # points on a page 700 points high
    bold: bool = False
    italic: bool = False
    align: str = "centre"
    left: float | None = None  # per cent of the width; overrides the alignment


@dataclass
class Row:
    cells: list[list[Run]]  # side by side
    style: Style = field(default_factory=Style)
    top: float | None = None  # per cent of the height; None: below the previous row
    gap: float = 0  # blank lines above


@dataclass
class Sheet:
    kind: PageKind
    rows: list[Row] = field(default_factory=list)
    leading: float = 1.3  # from line to line, in ems


@dataclass
class Sample:
    """The front matter of one publication, labelled but not yet set on pages."""

    name: str
    group: str = "book"
    language: str = "ger"
    sheets: list[Sheet] = field(default_factory=list)


def read_markup(path: Path) -> list[Sample]:
    return parse_markup(decoded(read_bytes(path)), str(path))


def parse_markup(text: str, origin: str = "markup") -> list[Sample]:
    parser = _Parser()
    number = 0
    try:
        for number, line in enumerate(text.splitlines(), 1):  # noqa: B007
            parser.feed(" ".join(line.split()))
        parser.end_sheet()
    except ValueError as error:
        raise bad_data(f"{origin}:{number}", error) from None
    return parser.samples


class _Parser:
    def __init__(self) -> None:
        self.samples: list[Sample] = []
        self.sheet: Sheet | None = None
        self.style = Style()
        self.gap = 0
        self.open = Run("")
        self.spans: list[Label] = []

    def feed(self, line: str) -> None:
        if not line:
            self.gap += 1
        elif version := re.fullmatch(r"%\s*format (\d+)", line):
            if int(version[1]) > FORMAT_VERSION:
                raise ValueError(f"format {version[1]} needs a newer Titelblatt")
        elif line.startswith("==="):
            self._start_sample(line[3:].split())
        elif line.startswith("---"):
            self._start_sheet(line[3:].strip())
        elif not line.startswith("%"):
            self._add_row(line)

    def end_sheet(self) -> None:
        if self.open.label:
            raise ValueError(f"{{{self.open.label} is not closed before the page ends")
        self.sheet, self.style, self.gap, self.spans = None, Style(), 0, []

    def _start_sample(self, words: list[str]) -> None:
        self.end_sheet()
        if len(words) != 3 or words[1] not in GROUPS:
            raise ValueError(f"write '=== NAME GROUP LANGUAGE', the group one of {GROUPS}")
        self.samples.append(Sample(words[0], words[1], words[2]))

    def _start_sheet(self, kind: str) -> None:
        self.end_sheet()
        if not self.samples:
            raise ValueError("a page needs a line '=== NAME GROUP LANGUAGE' before it")
        if kind not in set(PageKind):
            raise ValueError(f"unknown page kind {kind!r}; use one of {', '.join(PageKind)}")
        sheets = self.samples[-1].sheets
        if kind == PageKind.TITLE and any(sheet.kind == kind for sheet in sheets):
            raise ValueError("a second title page; call it added-title, cover or series")
        self.sheet = Sheet(PageKind(kind))
        sheets.append(self.sheet)

    def _add_row(self, line: str) -> None:
        if self.sheet is None:
            raise ValueError("text needs a line such as '--- title' before it")
        top = None
        if hints := _HINTS.match(line):
            self.style, top = _read_hints(hints[1], self.style)
            line = line[hints.end() :]
        if not line:
            raise ValueError("hints need text on their line")
        self.sheet.rows.append(Row(self._cells(line), self.style, top, self.gap))
        self.gap = 0

    def _cells(self, line: str) -> list[list[Run]]:
        cells: list[list[Run]] = [[]]
        position = 0
        for mark in _MARK.finditer(line):
            escaped, resumed, name, close, column, stray = mark.groups()
            text = line[position : mark.start()] + (escaped or "")
            cells[-1].append(self.open._replace(text=text))
            position = mark.end()
            if name:
                self._open_span(name, bool(resumed))
            elif stray or (close and not self.open.label):
                raise ValueError(f"stray {mark[0]}; write \\{mark[0]} for a printed brace")
            elif close:
                self.open = Run("")
            elif column:
                cells.append([])
        cells[-1].append(self.open._replace(text=line[position:]))
        return [[run for run in cell if run.text] for cell in cells]

    def _open_span(self, name: str, resumed: bool) -> None:
        if self.open.label:
            raise ValueError(f"{{{name} starts before {{{self.open.label} is closed")
        if name not in set(Label):
            raise ValueError(f"unknown label {name!r}; use one of {', '.join(Label)}")
        label = Label(name)
        if not resumed:
            self.spans.append(label)
        elif label not in self.spans:
            raise ValueError(f"{{+{name} has no earlier {{{name} on this page to continue")
        self.open = Run("", label, max(i for i, seen in enumerate(self.spans) if seen is label))


def _read_hints(hints: str, before: Style) -> tuple[Style, float | None]:
    style, top = replace(before, bold=False, italic=False), None
    for hint in hints.split():
        if re.fullmatch(r"[1-9]\d{0,2}(\.\d+)?", hint):
            style = replace(style, size=float(hint))
        elif re.fullmatch(r"@\d\d?", hint):
            top = float(hint[1:])
        elif re.fullmatch(r"x\d\d?", hint):
            style = replace(style, left=float(hint[1:]))
        elif hint in ("left", "centre", "right"):
            style = replace(style, align=hint, left=None)
        elif hint in ("bold", "italic"):
            style = replace(style, bold=style.bold or hint == "bold")
            style = replace(style, italic=style.italic or hint == "italic")
        else:
            raise ValueError(f"unknown hint {hint!r}; write \\[ for a printed bracket")
    return style, top
