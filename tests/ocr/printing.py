"""Small pictures of invented pages."""

from pathlib import Path

import reportlab
from PIL import Image, ImageDraw, ImageFont

FONTS = Path(reportlab.__file__).parent / "fonts"
PAPER = (244, 238, 224)
TITLE_PAGE = [("Ilse Brückner", 26, 120), ("Häfen der Ostsee", 52, 250), ("Kiel 1998", 24, 680)]
TEXT = "Ilse Brückner\nHäfen der Ostsee\nKiel 1998"


def font(size, face="Vera"):
    return ImageFont.truetype(FONTS / f"{face}.ttf", size)


def page(lines=TITLE_PAGE, size=(560, 800), paper=PAPER, ink="black"):
    """Centred lines, each given as text, type size and baseline."""
    picture = Image.new("RGB", size, paper)
    for text, points, baseline in lines:
        write(picture, text, points, (size[0] / 2, baseline), ink)
    return picture


def write(picture, text, size, at, ink="black", spacing=0.0):
    """`spacing` is added between the letters, in ems."""
    type_ = font(size)
    pieces = list(text) if spacing else [text]
    widths = [type_.getlength(piece) + spacing * size for piece in pieces]
    x = at[0] - sum(widths) / 2
    for piece, width in zip(pieces, widths, strict=True):
        ImageDraw.Draw(picture).text((x, at[1]), piece, ink, type_, anchor="ls")
        x += width
