"""Drafts from pages in the training markup. Here `|` ends a line and `¶` a block."""

from dataclasses import replace

from extractor.options import Options
from extractor.rules import transcribe
from tests.marked import marked

BOOK = "{by Edda Lüders}¶{title Salz und Silber}¶{publisher Koog Verlag} {place Husum}"


def front_matter(text, unsure=()):
    """The spans whose text is in `unsure` get the confidence that it gives them."""
    pages = marked(text.replace("¶", "\n\n").replace("|", "\n").replace("¦", "|"))
    unsure = dict(unsure)
    sources = tuple(
        replace(s, spans=tuple(replace(x, confidence=unsure.get(x.printed, 1.0)) for x in s.spans))
        for s in pages.sources
    )
    return replace(pages, sources=sources)


def draft(text, unsure=(), **options):
    return transcribe(front_matter(text, unsure), "test", Options(**{"year": 2024} | options))


def record(text, unsure=(), **options):
    return draft(text, unsure, **options).record


def with_verso(verso, **options):
    return record(f"{BOOK}|--- imprint|{verso}", **options)
