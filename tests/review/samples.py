"""An invented book, as text and as a PDF, and drafts for the store."""

from extractor import formats
from extractor.batch.folder import write_manifest
from extractor.record import Draft, Evidence, Record
from extractor.review.correction import Correction
from extractor.review.item import Item, new_id
from extractor.settings import Settings
from tests.pdfs import show, width, write_pdf

TEXT = """Matthias Orlow

OBSTBAU AM STEILHANG

Ein Leitfaden für Anfänger

Verlag Hans Kranich
Leipzig 2020
"""


def book(path):
    """A half title, the title page and its verso."""

    def page(*lines):
        return "\n".join(
            show(text, 210 - width(text, size) / 2, y, size) for text, y, size in lines
        )

    half_title = page(("Obstbau im Garten", 400, 14))
    title = page(
        ("Matthias Orlow", 500, 14),
        ("OBSTBAU AM STEILHANG", 420, 26),
        ("Ein Leitfaden", 380, 14),
        ("Verlag Hans Kranich", 90, 11),
        ("Leipzig", 72, 11),
    )
    verso = page(("2. Auflage 2020", 120, 8), ("ISBN 978-3-16-148410-0", 100, 8))
    write_pdf(path, half_title, title, verso)
    return path


def draft(title="Obstbau", source="obstbau.txt", review=(), confidence=0.9, **elements):
    """With evidence on page 1 for each text."""
    record = Record(title_proper=title, **elements)
    evidence = [
        Evidence(element, text, text.upper(), 1, [(0.1, 0.1, 0.9, 0.2)], confidence)
        for element, value in ({"title_proper": title} | elements).items()
        for text in (value if isinstance(value, list) else [value])
        if isinstance(text, str)
    ]
    return Draft(source, record, 1, list(review), evidence)


def item(title="Obstbau", **fields):
    return Item(new_id(), "obstbau.txt", "open", correction=Correction.of(draft(title)), **fields)


def batch(folder, *drafts):
    folder.mkdir(exist_ok=True)
    write_manifest(folder, folder.parent)
    with (folder / "drafts.jsonl").open("wb") as out:
        formats.write(drafts, "jsonl", out, Settings())
    return folder
