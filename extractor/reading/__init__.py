"""From a file to pages of lines of words. Reading knows formats and type, not cataloguing."""

from __future__ import annotations

from pathlib import Path

from extractor.reading.kinds import Kind, kind_of, readable
from extractor.reading.publication import Publication

__all__ = ["open_publication"]


def open_publication(path: Path) -> Publication:
    """Recognise a file by its content; a folder is one book, page by page. Raises InputError."""
    with readable():
        kind = Kind.FOLDER if path.is_dir() else kind_of(path)
        return _open(path, kind)


def _open(path: Path, kind: Kind) -> Publication:
    """Each reader's libraries are imported only when it is chosen."""
    match kind:
        case Kind.PDF:
            from extractor.reading.pdf import PdfFile

            return PdfFile(path)
        case Kind.IMAGE:
            from extractor.reading.images import ImageFile

            return ImageFile(path)
        case Kind.TEXT:
            from extractor.reading.text import open_text

            return open_text(path)
        case Kind.ALTO | Kind.PAGE | Kind.HOCR:
            from extractor.reading.ocr_files import OcrFile

            return OcrFile(path, kind)
        case Kind.METS:
            from extractor.reading.mets import open_mets

            return open_mets(path)
        case Kind.FOLDER:
            from extractor.reading.book import open_folder

            return open_folder(path)
