"""Draw the invented title pages in `examples/`. Needs the `dev` extra."""

from __future__ import annotations

import io
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageFilter
from reportlab.lib.pagesizes import A5
from reportlab.pdfgen.canvas import Canvas

EXAMPLES = Path(__file__).parent.parent / "examples"

Rows = list[tuple[float, float, str]]  # per cent from the top, points, text

BOOK: list[Rows] = [
    [(25, 14, "Streuobstwiesen")],
    [(12, 12, "Landschaft und Geschichte"), (16, 11, "Band 7")],
    [
        (14, 14, "Henrike Altvater · Tobias Quandt"),
        (32, 28, "STREUOBSTWIESEN"),
        (41, 14, "Pflege, Sorten und Geschichte"),
        (45, 14, "einer Kulturlandschaft"),
        (58, 11, "Mit einem Vorwort von Gesine Morgenroth"),
        (66, 11, "3., überarbeitete Auflage"),
        (88, 12, "Tannhof Verlag · Tübingen"),
    ],
    [
        (72, 8, "© 2021 Tannhof Verlag, Tübingen"),
        (75, 8, "Alle Rechte vorbehalten"),
        (78, 8, "Druck und Bindung: Druckerei Wendel, Ulm"),
        (81, 8, "ISBN 9783161484100"),
    ],
]
THESIS: Rows = [
    (10, 13, "Universität Greifswald"),
    (14, 10, "Institut für Geographie und Geologie"),
    (30, 17, "Sedimenttransport an der Boddenküste"),
    (35, 17, "nach schweren Sturmfluten"),
    (46, 12, "Masterarbeit"),
    (56, 10, "vorgelegt von"),
    (60, 12, "Malte Rehbein"),
    (64, 9, "geboren am 4. Mai 1996 in Stralsund"),
    (76, 9, "Erstgutachterin: Prof. Dr. Insa Kollmorgen"),
    (88, 10, "Greifswald, im März 2022"),
]
SCAN: Rows = [
    (14, 15, "DIE"),
    (23, 27, "WASSERMÜHLEN"),
    (30, 17, "DES OBEREN SAALETALES"),
    (38, 12, "Ein Beitrag zur Geschichte des Handwerks"),
    (47, 9, "VON"),
    (52, 15, "DR. ALBRECHT WENDLER"),
    (62, 9, "MIT 24 ABBILDUNGEN"),
    (68, 11, "Zweite, verbesserte Auflage"),
    (85, 13, "JENA 1927"),
    (89, 11, "VERLAG VON GUSTAV HARNISCH"),
]


def pdf(pages: list[Rows], font: str) -> bytes:
    canvas = Canvas(io.BytesIO(), pagesize=A5, invariant=True)
    for rows in pages:
        for top, size, text in rows:
            canvas.setFont(font, size)
            canvas.drawCentredString(A5[0] / 2, A5[1] * (1 - top / 100), text)
        canvas.showPage()
    return bytes(canvas.getpdfdata())


def scan(rows: Rows) -> Image.Image:
    """A page on yellowed paper, a little askew and out of focus."""
    page = pypdfium2.PdfDocument(pdf([rows], "Times-Roman"))[0].render(scale=2.4).to_pil()
    page = page.convert("L").rotate(0.7, Image.Resampling.BICUBIC, fillcolor=255)
    ink = np.asarray(page.filter(ImageFilter.GaussianBlur(0.7))) / 255
    grain = np.random.default_rng(0).normal(0, 3, ink.shape)
    colours = 40 + ink[..., None] * np.array([200, 190, 165]) + grain[..., None]
    return Image.fromarray(colours.clip(0, 255).astype(np.uint8))


def main() -> None:
    (EXAMPLES / "book.pdf").write_bytes(pdf(BOOK, "Times-Roman"))
    (EXAMPLES / "thesis.pdf").write_bytes(pdf([THESIS], "Helvetica"))
    scan(SCAN).save(EXAMPLES / "scan.jpg", quality=75)


if __name__ == "__main__":
    main()
