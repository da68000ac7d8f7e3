"""Tell what a file is by its first bytes, whatever its name says."""

from __future__ import annotations

import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum, auto
from pathlib import Path

from extractor.errors import InputError
from extractor.reading import limits
from extractor.reading.decoding import encoding_of


class Kind(Enum):
    PDF = auto()
    IMAGE = auto()
    TEXT = auto()
    ALTO = auto()
    PAGE = auto()
    HOCR = auto()
    METS = auto()
    FOLDER = auto()


_HEAD = 2**16
_PDF = re.compile(rb"\A%PDF|%PDF-\d\.\d\s*[\r\n%]")
_IMAGE = re.compile(
    rb"""\xff\xd8\xff | \x89PNG | II[*+]\0 | MM\0[*+] | GIF8[79]a | BM....\0\0\0\0 | RIFF....WEBP
    | \0\0\0\x0cjP | \xff\x4f\xff\x51                  # JPEG 2000, boxed and bare
    | ....ftyp(?:he[ivm][cxsm]|m[is]f1|avi[fs])        # HEIC and AVIF
    | P[4-6]\s+(?:\#[^\n]*\s+)*\d+\s+\d+\s             # Netpbm, as scanner drivers write it
    """,
    re.VERBOSE | re.DOTALL,
)
_EXPORT, _UNPACK = "export it as PDF", "unpack it first"
_FOREIGN = (  # signature, what it is, what to do
    (rb"PK.*mimetypeapplication/epub", "an EPUB book", _EXPORT),
    (rb"PK\x03\x04.*(?:\[Content_Types\]|word/)", "a Word or Office document (ZIP)", _EXPORT),
    (rb"PK.*mimetypeapplication/vnd\.oasis", "an OpenDocument file", _EXPORT),
    (rb"PK(?:\x03\x04|\x05\x06)", "a ZIP archive", _UNPACK),
    (rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY|.{257}ustar", "an archive", _UNPACK),
    (rb"\xd0\xcf\x11\xe0", "a Word or Office document", _EXPORT),
    (rb"\{\\rtf", "an RTF document", _EXPORT),
    (rb"%!PS|\xc5\xd0\xd3\xc6", "a PostScript file", _EXPORT),
    (rb"AT&TFORM", "a DjVu document", _EXPORT),
    (rb"\xff\x0a|\0\0\0\x0cJXL", "a JPEG XL image", "save it as PNG or TIFF"),
    (rb"\0\x05\x16\x07", "a macOS resource fork", "give the file without '._' in its name"),
    (rb"version https://git-lfs", "a Git LFS pointer", "fetch the file that it stands for"),
)
_MARKUP = re.compile(r"\s*<(?:\?xml|!--|!doctype|html|[a-z][\w:.-]*(?:\s+[\w:-]+=|>\s*<))", re.I)
_ELEMENT = re.compile(r"<(?:[\w.-]+:)?(alto|PcGts|mets)[\s>]")
_ROOTS = {"alto": Kind.ALTO, "PcGts": Kind.PAGE, "mets": Kind.METS}
_HOCR = re.compile(r"""class\s*=\s*["']?[^"'<>]*\bocr_page""")
_BINARY = re.compile("[\0-\x08\x0e-\x19\x1c-\x1f\ufffd]")


@contextmanager
def readable() -> Iterator[None]:
    """Turn the system's refusals into errors of the input."""
    try:
        yield
    except (FileNotFoundError, NotADirectoryError) as error:
        raise InputError("not-found", "there is no such file or folder") from error
    except OSError as error:
        reason = error.strerror or error
        raise InputError("unreadable", f"it cannot be read: {reason}") from error


def kind_of(path: Path) -> Kind:
    """Raises InputError for what no reader takes."""
    head = _head(path)
    if _IMAGE.match(head):
        return Kind.IMAGE
    for signature, what, remedy in _FOREIGN:
        if re.match(signature, head, re.DOTALL):
            raise InputError("unsupported-format", f"the file is {what}; {remedy}")
    if _PDF.search(head, 0, 1024):  # viewers allow this much before the header
        return Kind.PDF
    text = head.decode(encoding_of(head), "replace").lstrip("\ufeff").rstrip("\0")
    if _MARKUP.match(text):
        return _kind_of_markup(text)
    if not head.strip(b"\0"):
        raise InputError("damaged-file", "the file holds only zero bytes, as after a failed copy")
    if len(_BINARY.findall(text)) > 1 + len(text) // 50:
        raise InputError("unsupported-format", "the file is no PDF, image, OCR file or text")
    return Kind.TEXT


def _head(path: Path) -> bytes:
    status = path.stat()
    if not stat.S_ISREG(status.st_mode):  # to open a pipe or a device might never return
        raise InputError("unreadable", "it is not a regular file")
    if not status.st_size:
        raise InputError("empty-file", "the file is empty")
    limits.check_bytes(status.st_size, limits.MAX_BYTES)
    with path.open("rb") as file:
        return file.read(_HEAD)


def _kind_of_markup(text: str) -> Kind:
    if element := _ELEMENT.search(text):
        return _ROOTS[element[1]]
    if _HOCR.search(text):
        return Kind.HOCR
    if "<html" in text.lower():
        message = "the file is a web page (HTML without hOCR), as a failed download leaves it"
        raise InputError("unsupported-format", message)
    raise InputError("unsupported-format", "the file is XML, but not ALTO, PAGE, hOCR or METS")
