"""Build a title page and its verso for a record from scratch, in an arrangement drawn by chance."""

from __future__ import annotations

import re
import tomllib
from dataclasses import replace
from functools import cache
from random import Random
from typing import Any

from extractor import shipped
from extractor.lexicon import cues
from extractor.sources import Label
from extractor.training.generator.content import Content
from extractor.training.generator.rows import main_label, text_of, wrapped
from extractor.training.markup import Row, Sample, Sheet, parse_markup

# How often a value that the record lacks is borrowed from other pages of its language.
_BORROWED = {
    Label.RESPONSIBILITY: 0.3,
    Label.EDITION: 0.12,
    Label.NUMBERING: 0.08,
    Label.MOTTO: 0.03,
    Label.STAMP: 0.06,
    Label.PUBLISHER: 0.5,
    Label.COPYRIGHT: 0.6,
    Label.IDENTIFIER: 0.5,
    Label.PRINTING: 0.3,
    Label.PRINTER: 0.3,
}


def compose(name: str, language: str, content: Content, pool: Content, rng: Random) -> Sample:
    content = dict(content)
    for label, chance in _BORROWED.items():
        chance = 1 if label is Label.NUMBERING and Label.PART_TITLE in content else chance
        if label not in content and pool.get(label) and rng.random() < chance:
            content[label] = [rng.choice(pool[label])]
    page = _Composer(content, rng)
    markup = f"=== {name} book {language}\n--- title\n{page.title_page()}"
    if rng.random() < 0.3 and (verso := page.verso()):
        markup += f"\n--- imprint\n{verso}"
    sample = parse_markup(markup)[0]
    return replace(sample, sheets=[_broken_into_lines(sheet, rng) for sheet in sample.sheets])


def cover_sheet(content: Content, rng: Random) -> Sheet:
    """A repository's sheet that cites the publication."""
    markup = re.sub(
        r"\$(\w+)",
        lambda slot: _escaped(content.get(Label(slot[1]), ["-"])[0]),
        rng.choice(_layouts()["cover_sheets"]),
    )
    [sample] = parse_markup(f"=== sheet book ger\n--- cover-sheet\n{markup}")
    return _broken_into_lines(sample.sheets[0], rng)


def _escaped(text: str) -> str:
    return re.sub(r"([\\{}|]|^[\[%=-])", r"\\\1", text)


@cache
def _layouts() -> dict[str, Any]:
    return tomllib.loads((shipped.TRAINING_DATA / "layouts.toml").read_text(encoding="utf-8"))


class _Composer:
    def __init__(self, content: Content, rng: Random) -> None:
        self.content, self.rng = content, rng
        self.title_size = rng.uniform(15, 36)

    def title_page(self) -> str:
        rng = self.rng
        statements = self.marked(Label.RESPONSIBILITY)
        # A bare name may head the page; a statement with a role word seldom does.
        bare = bool(statements) and not _opens_with_role(self.content[Label.RESPONSIBILITY][0])
        above = statements.pop(0) if statements and rng.random() < (0.65 if bare else 0.03) else ""
        series = self.block(self.pattern("series") if rng.random() < 0.6 else "", 0.3, 0.6)
        series_first = rng.random() < 0.75
        below = [
            *(self.block(self.stacked(statement), 0.35, 0.7) for statement in statements),
            self.block("".join(self.marked(Label.EDITION)), 0.3, 0.55),
        ]
        volume = self.block(self.pattern("volume"), 0.4, 0.8)
        below.insert(rng.choice((0, 0, len(statements))), volume)
        blocks = [
            series if series_first else "",
            self.block(self.stacked(above), 0.4, 1.1 if rng.random() < 0.2 else 0.8),
            *self.titles(),
            *below,
            self.block("".join(self.marked(Label.MOTTO)), 0.2, 0.35),
            "" if series_first else series,
        ]
        text = (
            f"[{rng.choice(('centre', 'centre', 'left', 'left', 'right'))} @{rng.randint(6, 28)}] "
        )
        text += "".join(block + "\n" * rng.randint(2, 5) for block in blocks if block)
        if rng.random() < 0.8 and (imprint := self.pattern("imprint")):
            text += (
                self.block(imprint, 0.3, 0.6).replace("[", f"[@{rng.randint(78, 90)} ", 1) + "\n\n"
            )
        return text.replace("] [", " ", 1) + self.block("".join(self.marked(Label.STAMP)), 0.2, 0.5)

    def verso(self) -> str:
        lines = dict.fromkeys(self.pattern("verso") for _ in range(self.rng.randint(1, 4)))
        text = self.rng.choice(("\n", "\n\n")).join(line for line in lines if line)
        return text and f"[9 left @{self.rng.randint(10, 80)}] {text}"

    def titles(self) -> list[str]:
        rng = self.rng
        title, subtitles = self.marked(Label.TITLE)[0], self.marked(Label.SUBTITLE)
        if subtitles and rng.random() < 0.15:
            title += rng.choice(_layouts()["before_subtitle"]) + subtitles.pop(0)
        title = self.block(title, 1, 1)
        if subtitles and rng.random() < 0.3:
            title += "\n" + self.block(subtitles.pop(0), 0.45, 0.85)
        blocks = [title, *(self.block(subtitle, 0.4, 0.8) for subtitle in subtitles)]
        return blocks + [self.block(parallel, 0.6, 1) for parallel in self.marked(Label.PARALLEL)]

    def marked(self, label: Label) -> list[str]:
        texts = map(_escaped, self.content.get(label, []))
        keep_case = label is Label.RESPONSIBILITY and self.rng.random() < 0.5
        return [
            f"{{{label} {text if keep_case else text[:1].upper() + text[1:]}}}" for text in texts
        ]

    def block(self, text: str, smallest: float, largest: float) -> str:
        size = max(self.title_size * self.rng.uniform(smallest, largest), 9)
        bold = " bold" if self.rng.random() < 0.15 + 0.45 * (smallest == 1) else ""
        return text and f"[{size:.1f}{bold}] {text}"

    def pattern(self, name: str) -> str:
        usable = [
            pattern
            for pattern in _layouts()[name]
            if all(label in self.content for label in re.findall(r"\$(\w+)", pattern))
        ]
        joint = self.rng.choice(_layouts()["between_places"])
        chosen: str = self.rng.choice(usable) if usable else ""
        return re.sub(r"\$(\w+)", lambda slot: joint.join(self.marked(Label(slot[1]))), chosen)

    def stacked(self, statement: str) -> str:
        """A statement with its names below the role words or below one another, now and then."""
        if self.rng.random() < 0.45:
            ends = "|".join(cues("tagging", "by"))
            statement = re.sub(
                rf"(?<= )({ends}) ", self.rng.choice((r"\1\n", r"\1\n\n")), statement, count=1
            )
        if self.rng.random() < 0.45:
            statement = statement.replace(", ", self.rng.choice(("\n", "\n", " · ", " / ", " | ")))
        return statement


def _opens_with_role(statement: str) -> bool:
    openers = (*cues("tagging", "role"), *cues("tagging", "by"), *cues("tagging", "with"))
    return statement[0].islower() or statement.split()[0].lower() in openers


def _broken_into_lines(sheet: Sheet, rng: Random) -> Sheet:
    rows = [part for row in sheet.rows for part in wrapped(row, rng, rng.uniform(0.5, 1))]
    if rng.random() < 0.3:
        rows = [_graded(row, rng) for row in rows]
    return replace(sheet, rows=rows)


def _graded(row: Row, rng: Random) -> Row:
    """Older pages give each line of the title a size of its own, the short ones the larger."""
    if main_label(row) is not Label.TITLE:
        return row
    factor = rng.uniform(0.45, 0.9) if len(text_of(row).split()) > 2 else rng.uniform(0.9, 1.3)
    return replace(row, style=replace(row.style, size=row.style.size * factor))
