"""Numbers and years that an issue prints, but that are not its numbering (RDA 2.6.1.1)."""

from __future__ import annotations

from dataclasses import replace

from extractor.lexicon import cues
from extractor.lexicon.names import is_place
from extractor.rules.numbering.figures import is_year, kind_at
from extractor.rules.numbering.tokens import CAPTIONS, Token

USED = Token("used", "")
_LINE = Token("line", "\n")


def set_aside(tokens: list[Token]) -> tuple[list[Token], list[Token]]:
    """What remains, and what only counts where nothing else does. Dates of publication go."""
    kept: list[Token] = list(tokens)
    asides: list[Token] = []
    for index, token in enumerate(tokens):
        start, end = index, index + 1
        if _is_edition(tokens, index):
            start, end = _ordinal_before(tokens, index), _phrase_end(tokens, index)
            count = tokens[start:index][:1]
            asides += [*count, replace(token, kind="edition"), *tokens[index + 1 : end], _LINE]
        elif token.kind in ("imprint", "status"):
            end = _phrase_end(tokens, index)
            asides += [*tokens[index:end], _LINE] * (token.kind == "status")
        elif token.kind == "range" and kind_at(tokens, index - 2) in ("volume", "division"):
            start -= 2  # "Band 2 (H-P)" is a piece of an issue
            asides += [*tokens[start:index], _LINE]
        elif _is_imprint_year(tokens, index):
            asides += [token, _LINE]
        else:
            continue
        kept[start:end] = [USED] * (end - start)
    return kept, asides


def _is_edition(tokens: list[Token], index: int) -> bool:
    token = tokens[index]
    counted = _ordinal_before(tokens, index) < index and token.text in cues("numbering", "edition")
    return token.kind == "edition" or (token.kind == "issue" and counted)


def _ordinal_before(tokens: list[Token], index: int) -> int:
    """The "2." of "2., verbesserte Auflage"; `index` if there is none."""
    before = index - 1
    while kind_at(tokens, before) in ("word", "mark", "join"):
        before -= 1
    own = kind_at(tokens, before) == "figure" and kind_at(tokens, before - 1) not in CAPTIONS
    return before if own and tokens[before].ordinal else index


def _phrase_end(tokens: list[Token], index: int) -> int:
    """The end of the line, or the next level on it."""
    end = index + 1
    while kind_at(tokens, end) not in (*CAPTIONS, "line"):
        if tokens[end].ordinal and kind_at(tokens, end + 1) in CAPTIONS:
            break
        end += 1
    return end


def _is_imprint_year(tokens: list[Token], index: int) -> bool:
    if not is_year(tokens[index]) or kind_at(tokens, index + 1) not in ("line", "mark"):
        return False
    start = index
    while kind_at(tokens, start - 1) in ("word", "mark", "house"):
        start -= 1
    words = [token for token in tokens[start:index] if token.kind != "mark"]
    named = any(word.kind == "house" for word in words)
    town = bool(words) and is_place(" ".join(word.text for word in words))
    return kind_at(tokens, start - 1) == "line" and (named or town)
