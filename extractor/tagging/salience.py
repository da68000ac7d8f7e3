"""Which lines of a crowded page are worth tagging.

Running text holds no element, and a newspaper page has hundreds of such lines.
"""

from __future__ import annotations

import re
from functools import cache
from statistics import median

from extractor.lexicon import cues
from extractor.page import Page

MOST_LINES = 60
_HEAD, _FOOT, _LARGEST = 14, 4, 8
_AFTER_CUE = 3


def salient_lines(page: Page) -> list[int]:
    lines = page.lines
    count = len(lines)
    if count <= 24 or (count <= MOST_LINES and len(page.text) < 1200):
        return list(range(count))
    body = median(line.size for line in lines)
    downwards = sorted(range(count), key=lambda i: lines[i].box[1])
    larger = sorted(
        (i for i in range(count) if lines[i].size > 1.2 * body), key=lambda i: -lines[i].size
    )
    wanted = [*downwards[:_HEAD], *larger[:_LARGEST], *downwards[-_FOOT:]]
    # A masthead lies around the largest type, however many lines its ears have.
    if larger:
        _, top, _, bottom = lines[larger[0]].box
        beside = [i for i in downwards if top - 0.08 < lines[i].box[1] < bottom + 0.1]
        wanted += sorted(beside, key=lambda i: -lines[i].size)[:_HEAD]
    for index, line in enumerate(lines):
        if _imprint_cue().search(line.text.casefold()):
            wanted += range(max(index - 1, 0), min(index + _AFTER_CUE + 1, count))
    return sorted(list(dict.fromkeys(wanted))[:MOST_LINES])


@cache
def _imprint_cue() -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, cues("salience", "imprint"))))
