"""Subseries, sections and supplements as levels of a title (RDA 2.3.1.7)."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from typing import TYPE_CHECKING

from extractor.lexicon.names import is_place
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.transcription.lines import LINK, run_on, runs_into
from extractor.rules.transcription.names import ADJECTIVE

if TYPE_CHECKING:
    from extractor.rules.item import Item

GENERIC = Cue("titles", "generic")
ISSUE = Cue("issuance", "issue")
MONTH = Cue("words", "month")
PERIODICAL = Cue("issuance", "periodical")
SECTION = Cue("titles", "section")
SUPPLEMENT = Cue("titles", "supplement")
VOLUME = Cue("issuance", "volume")

_MARK = r"(?:[IVX]{1,5}|[A-Z]\d{0,2}|\d{1,3}(?:\.\d+)*(?:-?[a-z])?)"


@dataclass
class _Level:
    designation: str
    lines: list[str] = field(default_factory=list)


def section_titles(item: Item, blocks: Iterable[Sequence[str]]) -> list[str]:
    """Each level as "designation, title". A block of lines or a designation starts one."""
    levels: list[_Level] = []
    for block in blocks:
        for index, line in enumerate(block):
            designation, rest = _designated(line)
            awaits_title = bool(levels) and not levels[-1].lines
            if designation or not levels or (index == 0 and not awaits_title):
                levels.append(_Level(designation))
            levels[-1].lines += [rest] if rest else []
    return [", ".join(filter(None, _written(item, level))) for level in levels]


def is_section(line: str) -> bool:
    """It opens with a captioned designation such as "Reihe B"."""
    return bool(SECTION.opens(line) and _designated(line)[0])


def is_designated(line: str) -> bool:
    return bool(_designated(line)[0])


def is_titled_level(line: str) -> bool:
    """As "B, Geologie"; not an issue's "4, Mai 2010" or "3. Jahrgang"."""
    designation, title = _designated(line)
    counts = MONTH.opens(title) or ISSUE.opens(title) or VOLUME.opens(title) or ISSUE.opens(line)
    return bool(designation) and title[:1].isupper() and not counts


def split_at_section(lines: list[str]) -> tuple[list[str], list[str]]:
    """The lines of the common title, and those from the first section on."""
    for index, line in enumerate(lines[1:], 1):
        if (
            _starts_level(line)
            or SUPPLEMENT.covers(line.rpartition("-")[2] if " " not in line else line)
        ) and not LINK.closes(lines[index - 1]):
            return lines[:index], lines[index:]
    return lines, []


def split_at_noun(lines: list[str]) -> tuple[list[str], list[list[str]]]:
    """A complete title, and the lines below it that no grammar ties to it: probable sections."""
    if len(lines) < 2 or GENERIC.covers(lines[0]) or re.fullmatch(r"\w+er", lines[0]):
        return lines, []
    for above, line in pairwise(lines):
        tied = runs_into(above, line) or ADJECTIVE.search(above) or PERIODICAL.opens(line)
        if tied or above.isupper() or not line[0].isupper() or any(map(is_place, line.split())):
            return lines, []
    return lines[:1], [[line] for line in lines[1:]]


def is_plain_section(line: str) -> bool:
    """A designation or a word for supplement shows that it is no edition or subtitle."""
    return bool(_designated(line)[0] or SUPPLEMENT.search(line))


def _starts_level(line: str) -> bool:
    """A number that stands alone is rather part of the title: "Formel 1"."""
    return is_designated(line) and not line.isdigit()


def _written(item: Item, level: _Level) -> tuple[str, str]:
    caption, _, mark = level.designation.rpartition(" ")
    title = item.write(run_on(level.lines), Kind.TITLE) if level.lines else ""
    return f"{caption.capitalize()} {mark}".strip(), title


def _designated(line: str) -> tuple[str, str]:
    match = _designation().match(line)
    return (match[1] or match[2], line[match.end() :]) if match else ("", line)


@cache
def _designation() -> re.Pattern[str]:
    """With a caption, any mark may follow; a bare letter or number needs one, or stands alone."""
    return re.compile(
        rf"({SECTION.regex} {_MARK})(?![\w'’])[\s,:.–—-]*|({_MARK})(?:\.?$|[,:] | [–—-] )"
    )
