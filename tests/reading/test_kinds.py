"""Files are told by their content, and refused with the cause."""

import io
import os
import zipfile

import pytest
from PIL import Image

from extractor.errors import InputError
from extractor.reading import limits, open_publication
from extractor.reading.kinds import Kind, kind_of


def zipped(name):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr(name, "%PDF-1.4")
    return data.getvalue()


def refusal(path):
    with pytest.raises(InputError) as caught:
        open_publication(path)
    return caught.value


@pytest.mark.parametrize(
    ("content", "code", "cause"),
    [
        (b"", "empty-file", "empty"),
        (bytes(4096), "damaged-file", "zero bytes"),
        (zipped("word/document.xml"), "unsupported-format", "Word"),
        (zipped("book.pdf"), "unsupported-format", "ZIP archive"),
        (b"{\\rtf1 Titel}", "unsupported-format", "RTF"),
        (b"<!DOCTYPE html><html><h1>404</h1></html>", "unsupported-format", "web page"),
        (b"<html>Forbidden</html>", "unsupported-format", "web page"),
        (b"<?xml version='1.0'?><TEI/>", "unsupported-format", "not ALTO"),
        (bytes(range(256)) * 8, "unsupported-format", "no PDF"),
        (b"%PDF-1.4\nnothing more\n%%EOF", "damaged-file", "damaged"),
        (b"%PDF", "damaged-file", "truncated"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_cause_is_named(tmp_path, content, code, cause):
    (tmp_path / "book.pdf").write_bytes(content)
    error = refusal(tmp_path / "book.pdf")
    assert (error.code, cause in error.message) == (code, True)


def test_what_is_no_file(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    assert refusal(tmp_path / "pipe").code == "unreadable"
    assert refusal(tmp_path / "gone").code == "not-found"


def test_a_file_past_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES", 5)
    (tmp_path / "a").write_text("Ein Titel")
    assert refusal(tmp_path / "a").code == "too-large"


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "TIFF", "JPEG2000", "WEBP", "BMP", "GIF", "PPM"])
def test_a_picture_under_any_name(tmp_path, kind):
    Image.new("RGB", (40, 40)).save(tmp_path / "book.pdf", kind)
    assert kind_of(tmp_path / "book.pdf") is Kind.IMAGE


@pytest.mark.parametrize(
    "text", ["<<Die>> Stadt", "<Der> Titel", "BMW und Benz", "Was heißt %PDF-1.7?"]
)
def test_text_that_starts_like_something_else(tmp_path, text):
    (tmp_path / "book.pdf").write_text(text, encoding="utf-8")
    publication = open_publication(tmp_path / "book.pdf")
    assert publication.read(1).text == text
    assert "plain text" in publication.warnings[0]
