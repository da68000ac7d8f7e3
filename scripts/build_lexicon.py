"""Rebuild the word tables, name lists and capitalisation model in extractor/lexicon/data.

The sources and their licences are named in extractor/lexicon/README.md. The same sources give the
same lists.
"""

from __future__ import annotations

import argparse
from pathlib import Path

from lexicon_build import case_model, corpora, name_lists, word_tables

STEPS = ("words", "names", "case")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("records", type=Path, help="catalogue records (.jsonl.gz)")
    parser.add_argument("title_pages", type=Path, help="TEI title pages (.jsonl.gz)")
    parser.add_argument(
        "--tessdata",
        type=Path,
        default=Path("/usr/share/tesseract-ocr/5/tessdata"),
        help="the folder of Tesseract's lat.traineddata",
    )
    parser.add_argument("--steps", nargs="+", choices=STEPS, default=STEPS)
    parser.add_argument("--tuning", action="store_true", help="leave out the tuning fold as well")
    args = parser.parse_args()

    left_out = {corpora.TEST_FOLD, corpora.TUNING_FOLD} if args.tuning else {corpora.TEST_FOLD}
    records = [r for r in corpora.read_records(args.records) if r["fold"] not in left_out]
    pages = corpora.read_old_pages(args.title_pages)
    if "words" in args.steps:
        word_tables.build(records, pages, args.tessdata)
    if "names" in args.steps:
        name_lists.build(records, pages)
    if "case" in args.steps:
        case_model.build(records)


if __name__ == "__main__":
    main()
