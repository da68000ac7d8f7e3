"""From a printed text to the case that a cataloguer writes."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass

from extractor.lexicon import LANGUAGES, names
from extractor.rules.capitalisation import printed, spelling
from extractor.rules.capitalisation.context import EMPTY, Context, is_plain
from extractor.rules.capitalisation.decision import Decision, tables_for
from extractor.rules.capitalisation.printed import Style
from extractor.rules.capitalisation.text import Kind, Word, capitalised, function_words, join, split
from extractor.rules.language import of_part

_SURE = 0.8  # the least chance that all of a text is right, for it to need no review


@dataclass(frozen=True)
class Recased:
    text: str
    doubtful: bool = False  # a guess had a real chance of being wrong


def recase(
    text: str,
    language: str | None,
    *,
    kind: Kind,
    context: Context = EMPTY,
    old_print: bool = False,
) -> Recased:
    """The text in the case that RDA appendix A prescribes.

    `language` is the publication's; a text that is plainly in another is treated as that. In an
    `old_print` only words in capitals change, and the first word of a title.
    """
    text = unicodedata.normalize("NFC", text)
    if not split(text):
        return Recased(text)
    if kind is Kind.NAME and text.isupper() and (known := _known_name(text, context)):
        return Recased(known)
    language = of_part(text, language, mostly_names=kind.names_agents)
    words = split(spelling.with_final_accents(text) if language == "ita" else text)
    styles = printed.styles(words, tables_for(language), kind, old_print=old_print)
    if language not in LANGUAGES:
        styles = [Style.MEANT if style is Style.INITIAL else style for style in styles]
    opens = kind.starts_with_capital and words[0].opens_text
    if opens and styles[0] is Style.INITIAL:
        styles[0] = Style.MEANT
    forms, chance = [word.text for word in words], 1.0
    if set(styles) != {Style.MEANT}:
        forms, chance = Decision(words, styles, language, kind, context, old_print).forms()
    if opens and forms[0].islower() and not _is_address(words[0]):
        forms[0] = capitalised(forms[0])
    return Recased(join(words, forms), chance < _SURE)


def _known_name(text: str, context: Context) -> str | None:
    """A place or publisher as the publication writes it elsewhere, or else as catalogues do."""
    listed = names.listed_form(text)
    if listed and (("ß" in listed and context.is_swiss) or not is_plain(listed)):
        listed = None
    first = split(listed)[0].text if listed else ""
    if listed and (first in function_words() or names.is_surname(first)):  # as in "de Gruyter"
        listed = capitalised(listed)
    return context.elsewhere(text) or listed


def _is_address(word: Word) -> bool:
    return word.text == "www" or word.after in ("://", "@")
