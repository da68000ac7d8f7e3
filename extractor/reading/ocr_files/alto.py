"""ALTO, all versions."""

from __future__ import annotations

from extractor.page import Box
from extractor.reading.ocr_files.tokens import Token, Transcript
from extractor.reading.trees import Element, name_of, number_in


def is_page(element: Element) -> bool:
    return name_of(element) == "Page"


def transcript(page: Element) -> Transcript:
    styles = {
        style.get("ID", ""): style.get("FONTSTYLE", "")
        for style in page.getroottree().iterfind("{*}Styles/{*}TextStyle")
    }
    lines = [_tokens(line, styles) for line in page.iter("{*}TextLine")]
    return Transcript(lines, number_in(page.get("WIDTH")), number_in(page.get("HEIGHT")))


def _tokens(line: Element, styles: dict[str, str]) -> list[Token]:
    tokens: list[Token] = []
    for part in line.iter("{*}String", "{*}HYP"):
        if name_of(part) == "String":
            references = (part.get("STYLEREFS") or line.get("STYLEREFS", "")).split()
            style = part.get("STYLE", "") + "".join(styles.get(name, "") for name in references)
            confidence = number_in(part.get("WC"), 1.0)
            tokens.append(
                Token(
                    part.get("CONTENT", ""),
                    _box(part) or _box(line),
                    confidence / 100 if confidence > 1 else confidence,
                    "bold" in style,
                    "italics" in style,
                )
            )
        elif tokens:
            tokens[-1] = tokens[-1]._replace(text=tokens[-1].text.rstrip("-¬⸗\xad") + "-")
    return tokens


def _box(element: Element) -> Box | None:
    left, top, width, height = (
        number_in(element.get(name)) for name in ("HPOS", "VPOS", "WIDTH", "HEIGHT")
    )
    return (left, top, left + width, top + height) if width > 0 and height > 0 else None
