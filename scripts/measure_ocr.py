#!/usr/bin/env python3
"""Share of the expected records' words that OCR reads without error, by script.

    scripts/measure_ocr.py ITEMS.jsonl [--split dev] [--group scan] [--errors]

Each line of ITEMS.jsonl names a `file` in the folder `files` beside it, and has its `expected`
record and its `script`. Case and punctuation are ignored; accents and word boundaries are not.
Where an item has the page's `text`, words that the cataloguer supplied are left out.
"""

from __future__ import annotations

import argparse
import json
import os
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import Any

from extractor.reading import open_publication
from extractor.reading.repair import clean

Item = dict[str, Any]
_WORD = re.compile(r"[\w\u0300-\u036f\u0900-\u0dff]+")  # with accents and Indic vowel signs
_BROKEN_WORD = re.compile(r"(\w+)-\n(\w+)")


def words(text: str) -> Counter[str]:
    """A word broken at a line's end counts both whole and as its parts."""
    text = clean(text).casefold()
    return Counter(_WORD.findall(text) + list(map("".join, _BROKEN_WORD.findall(text))))


def strings(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        for part in value:
            yield from strings(part)


def expected_words(item: Item) -> Counter[str]:
    wanted = words(" ".join(strings(list(item["expected"].values()))))
    return wanted & words(item["text"]) if item.get("text") else wanted


def cpu_seconds() -> float:
    return sum(os.times()[:4])  # Tesseract's included


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("items", type=Path)
    parser.add_argument("--split")
    parser.add_argument("--group", action="append", help="default: scan and old-print")
    parser.add_argument("--errors", action="store_true", help="list the words that were missed")
    arguments = parser.parse_args()
    groups = [None, *(arguments.group or ("scan", "old-print"))]

    results: dict[str, list[tuple[int, int, float]]] = defaultdict(list)
    for line in filter(str.strip, arguments.items.read_text(encoding="utf-8-sig").splitlines()):
        item = json.loads(line)
        if item.get("group") not in groups or arguments.split not in (None, item.get("split")):
            continue
        started = cpu_seconds()
        with open_publication(arguments.items.parent / "files" / item["file"]) as publication:
            page = publication.read(item.get("title_page") or 1, title=True)
        wanted = expected_words(item)
        missed = wanted - words(page.text)
        result = (wanted.total(), missed.total(), cpu_seconds() - started)
        results[item.get("script", "antiqua")].append(result)
        if arguments.errors and missed:
            print(f"{item['file']}: {' '.join(missed.elements())}")

    print("script   pages  words  right %  median CPU s")
    for script, pages in sorted(results.items()):
        counts, misses, seconds = zip(*pages, strict=True)
        right = 100 * (1 - sum(misses) / max(sum(counts), 1))
        print(f"{script:8} {len(pages):5} {sum(counts):6} {right:8.1f} {median(seconds):13.2f}")


if __name__ == "__main__":
    main()
