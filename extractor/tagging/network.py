"""The network: it reads words among their neighbours, then lines among all lines of the file."""

from __future__ import annotations

from typing import NamedTuple

from extractor.tagging.layers import Array, Layers
from extractor.tagging.parsed import CLASSES, KINDS

VOCABULARY = 30_000  # embeddings; the first is for what has none
EMBEDDING, TOKEN_WIDTH, LINE_WIDTH = 48, 128, 128


class Inputs(NamedTuple):
    """One publication, or in training several in a row, padded with the number -1."""

    embeddings: Array  # for each token, rows of the embedding table
    tokens: Array
    lines: Array
    relations: Array
    line_of: Array  # for each token
    page_of: Array  # for each line
    publication_of: Array  # for each line
    pages: Array  # 0, 1, 2, ...


class Outputs(NamedTuple):
    """All are log-odds."""

    classes: Array  # token x class
    starts: Array  # token x class: if it is of that class, does it start another value?
    bonds: Array  # for each token: is it of the same class as the one before?
    transitions: Array  # class x class, where it is not
    kinds: Array  # page x kind


def run(net: Layers, given: Inputs) -> Outputs:
    xp = net.xp
    in_line = (given.line_of == xp.arange(len(given.lines))[:, None]).astype("float32")
    token_page = xp.where(given.line_of < 0, -1, given.page_of[given.line_of])

    table = net.weight("embeddings", (VOCABULARY, EMBEDDING), 0.1)
    words = net.joined(table[given.embeddings].sum(1), given.tokens)
    layout = net.relu(net.dense("layout", given.lines, LINE_WIDTH))
    tokens = net.dense("words", words, TOKEN_WIDTH, 2)
    tokens = net.dropout(tokens + in_line.T @ net.dense("setting", layout, TOKEN_WIDTH, 0.5))
    for reach in (1, 2):
        tokens = net.window(f"wording{reach}", tokens, token_page, reach)

    lines = net.joined(layout, *_summaries(net, net.normed(tokens), in_line, given.line_of))
    lines = net.dense("lines", lines, LINE_WIDTH)
    lines = net.recurrent("order1", lines, given.page_of)
    lines = net.attention("overview", lines, given.publication_of, given.relations)
    lines = net.normed(net.recurrent("order2", lines, given.page_of))

    tokens = tokens + in_line.T @ net.dense("context", lines, TOKEN_WIDTH)
    for reach in (1, 2):
        tokens = net.window(f"borders{reach}", tokens, token_page, reach)
    count = len(CLASSES)
    scores = net.dense("labels", net.normed(tokens), 2 * count + 1, 0.3)

    on_page = (given.page_of == given.pages[:, None]).astype("float32")
    pages = on_page @ lines / xp.maximum(on_page.sum(1, keepdims=True), 1)
    return Outputs(
        classes=scores[:, :count],
        starts=scores[:, count:-1],
        bonds=scores[:, -1],
        transitions=3 * net.weight("transitions", (count, count), 0),
        kinds=net.dense("kinds", net.relu(net.dense("pages", pages, LINE_WIDTH)), len(KINDS), 0.3),
    )


def _summaries(net: Layers, tokens: Array, in_line: Array, line_of: Array) -> list[Array]:
    """For each line: all its tokens, its first one and its last one."""
    xp = net.xp
    spread = in_line / xp.sqrt(xp.maximum(in_line.sum(1, keepdims=True), 1))
    first, last = xp.diff(line_of, prepend=-2) != 0, xp.diff(line_of, append=-2) != 0
    return [share @ tokens for share in (spread, in_line * first, in_line * last)]
