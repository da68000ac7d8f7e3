"""How many catalogued texts come back exactly after being set in capitals or Title Case.

Only the fold of records that reached no word list and no model is used, and no context.
"""

from __future__ import annotations

import argparse
import re
from collections.abc import Callable
from pathlib import Path

from lexicon_build import corpora
from lexicon_build.case_model import follows_rules

from extractor.rules.capitalisation import Kind, recase
from extractor.rules.capitalisation.text import capitalised, function_words, split

Texts = list[tuple[str, str | None]]  # each with its record's language


def title_case(text: str) -> str:
    def raised(word: re.Match[str]) -> str:
        stays = not word[0].islower() or (word.start() and word[0] in function_words())
        return word[0] if stays else capitalised(word[0])

    return corpora.WORD.sub(raised, text)


def measure(name: str, texts: Texts, kind: Kind, style: Callable[[str], str], show: bool) -> None:
    right = sure = sure_right = 0
    for text, language in texts:
        result = recase(style(text), language, kind=kind)
        right += result.text == text
        sure += not result.doubtful
        sure_right += result.text == text and not result.doubtful
        if show and result.text != text:
            print(f"    {text}\n  {'?' if result.doubtful else '!'} {result.text}")
    shares = (right / max(1, len(texts)), sure / max(1, len(texts)), sure_right / max(1, sure))
    print(f"{name:44}{len(texts):6}" + "".join(f"{share:10.1%}" for share in shares))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("records", type=Path, help="catalogue records (.jsonl.gz)")
    parser.add_argument(
        "--tuning",
        action="store_true",
        help="use the tuning fold and show its errors (after build_lexicon.py --tuning)",
    )
    args = parser.parse_args()
    fold = corpora.TUNING_FOLD if args.tuning else corpora.TEST_FOLD
    records = [record for record in corpora.read_records(args.records) if record["fold"] == fold]

    print(f"{'':44}{'texts':>6}{'exact':>10}{'sure':>10}{'sure ok':>10}")
    german = [record for record in records if record["rda"] and record["language"] == "ger"]
    titles: Texts = [(r["title_proper"], "ger") for r in german if r["title_proper"]]
    measure("German RDA titles proper, capitals", titles, Kind.TITLE, str.upper, args.tuning)
    measure("German RDA titles proper, unchanged", titles, Kind.TITLE, str, args.tuning)
    for kind in list(Kind)[1:]:
        texts: Texts = [(t, "ger") for r in german for k, t in corpora.elements(r) if k is kind]
        measure(f"German RDA {kind.name.lower()}, capitals", texts, kind, str.upper, args.tuning)
    for language in ("eng", "fre", "ita"):
        # Older rules capitalise these languages alike, and there are few records.
        found = {r["title_proper"] for r in records if r["language"] == language} - {None}
        titles = [
            (t, language) for t in sorted(found) if follows_rules(split(t), language, Kind.TITLE)
        ]
        for name, style in (
            ("capitals", str.upper),
            ("Title Case", title_case),
            ("unchanged", str),
        ):
            measure(
                f"{language} titles in sentence case, {name}",
                titles,
                Kind.TITLE,
                style,
                args.tuning,
            )


if __name__ == "__main__":
    main()
