"""All that the network sees of one publication: its tokens and its lines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from extractor.lexicon import names
from extractor.options import MODES
from extractor.tagging.arrays import Flags, Floats, Ints, shifted, table
from extractor.tagging.parsed import Parsed


class Features(NamedTuple):
    """The pages' tokens and lines, each in one run."""

    codes: Ints  # token x what a word has an embedding for
    tokens: Floats
    lines: Floats
    line_of: Ints  # for each token
    page_of: Ints  # for each line, counted among these pages
    geometry: Floats  # for each line: box, size, block
    echo: Floats  # line x line: the share of the one's words that the other has too


def publication_features(
    pages: Sequence[Parsed], mode: str | None, title_page: int | None
) -> Features:
    """`title_page` is its number, if that is known."""
    counts = [len(parsed.layout.rows) for parsed in pages]
    starts = np.cumsum([0, *counts])
    line_of = np.concatenate([p.row + start for p, start in zip(pages, starts, strict=False)])
    page_of = np.repeat(np.arange(len(pages)), counts)
    settings = np.array([_setting(pages, index, mode, title_page) for index in range(len(pages))])
    geometry = np.concatenate([table(p.layout.box, p.layout.size, p.layout.block) for p in pages])
    keys = [key for parsed in pages for key in parsed.tokens.keys]
    repeats, echo = _repetition(keys, line_of, page_of, geometry[:, 4] > -0.12)
    return Features(
        np.concatenate([parsed.tokens.codes for parsed in pages]),
        table(np.concatenate([_token_rows(parsed) for parsed in pages]), repeats),
        table(np.concatenate([_line_rows(parsed) for parsed in pages]), settings[page_of]),
        line_of,
        page_of,
        geometry,
        echo,
    )


def _token_rows(parsed: Parsed) -> Floats:
    tokens, starts = parsed.tokens, parsed.line_starts
    measures = [(w.bold, w.italic, w.confidence, w.size, w.box[0], w.box[2]) for w in tokens.words]
    bold, italic, confidence, size, left, right = np.array(measures).T
    size = np.maximum(size, 1e-4)
    space = ~starts * np.clip((left - shifted(right, -1)) / size, 0, 2)
    return table(
        tokens.traits,
        tokens.cues,
        tokens.languages / 6,
        tokens.place == 1,
        tokens.place == 2,
        starts,
        ~shifted(~starts, 1),
        bold,
        italic,
        1 - confidence,
        np.clip(np.log(size) - parsed.line_means(np.log(size))[parsed.row], -0.5, 0.5) * 2,
        space > 1.3,
    )


def _line_rows(parsed: Parsed) -> Floats:
    tokens, lines = parsed.tokens, parsed.page.lines
    weights = table([w.bold for w in tokens.words], [w.italic for w in tokens.words])
    style = parsed.line_means(table(weights, tokens.traits[:, 0]))
    return table(
        parsed.layout.rows,
        style,
        style - shifted(style, -1),
        style - shifted(style, 1),
        [names.is_publisher(lines[index].text) for index in tokens.line[parsed.line_starts]],
        np.log(np.bincount(parsed.row)) / 2,
    )


def _setting(
    pages: Sequence[Parsed], index: int, mode: str | None, title_page: int | None
) -> list[float]:
    """The page as a whole, its place in the file, and what the user has said."""
    parsed = pages[index]
    return [
        *parsed.layout.page,
        index == 0,
        index == len(pages) - 1,
        np.log1p(min(index, 6)),
        parsed.page.number % 2,
        parsed.page.number == title_page,
        title_page not in (None, parsed.page.number),
        *(mode == known for known in MODES),
    ]


def _repetition(
    keys: list[str], line_of: Ints, page_of: Ints, large: Flags
) -> tuple[Floats, Floats]:
    """Whether each token comes again on its page, on another, in another's largest type; echo."""
    numbers: dict[str, int] = {}
    word = np.array([numbers.setdefault(key, len(numbers)) for key in keys])
    weight = np.array([min(len(key), 8) for key in numbers], dtype=np.float32)
    in_line = np.zeros((len(page_of), len(numbers)), dtype=np.float32)
    in_line[line_of, word] = 1
    on_page = np.eye(page_of[-1] + 1, dtype=np.float32)[page_of].T
    anywhere, prominent = on_page @ in_line, (on_page * large) @ in_line
    own = page_of[line_of], word
    repeats = table(
        anywhere[own] > 1,
        anywhere.sum(0)[word] > anywhere[own],
        prominent.sum(0)[word] > prominent[own],
    )
    echo = (in_line * weight) @ in_line.T / (in_line @ weight)[:, None]
    return repeats * (weight[word, None] / 8), echo
