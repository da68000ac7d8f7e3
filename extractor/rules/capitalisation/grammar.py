"""Rules of case that catalogue records show too seldom for the model to learn them.

Each yields positions with the log-odds that it adds in favour of a capital.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.lexicon import names
from extractor.lexicon.words import Entered, key, listed, usage
from extractor.rules.capitalisation.text import Kind, Word, cue_set, function_words
from extractor.rules.numbering.numbers import number_word

Leanings = Iterator[tuple[int, float]]
_STRONG = 6.0
_MILD = 3.0
_IN_USE = 2.0  # Zipf frequency
_LONGEST_BODY_OPENING = 6  # words between the article and the head of a body's name
_NATIONAL = ("ish", "ese", "an")  # endings of English adjectives
_LATIN_ENDINGS = "us|a|um|i|ae|o|am|os|as|is|orum|arum"
_PARTICIPLE = re.compile(r"(?:\w*ge|\w*be|er|ver|ent|über)\w{3,}(?:t|en)|\w{3,}ie?rt")
_INFINITIVE = Entered.VERB | Entered.BASE_FORM


def leanings(words: list[Word], language: str, kind: Kind) -> list[float]:
    """For each lower-case word, the sum of what the rules of its language add."""
    romance = [
        _surnames,
        _role_words,
        _romance_bodies,
        _small_words,
        _derived_words,
        _saints,
        _seats,
    ]
    rules = {
        "ger": [_verbs_as_nouns, _english_terms, _genitive_names, _after_marks, _participles],
        "eng": [_surnames, _role_words, _english_bodies, _firms, _landmarks, _after_nations],
        "fre": [*romance, _hyphenated_places],
        "ita": romance,
        "lat": [_role_words, _small_words, _latin_nations],
    }
    sums = [0.0] * len(words)
    for rule in (*rules[language], _new_sentences):
        for n, log_odds in rule(words, language, kind):
            sums[n] += log_odds
    return sums


def _verbs_as_nouns(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Vom Suchen und Finden": an article makes a noun of each infinitive in a row."""
    after_article = False
    for n, word in enumerate(words):
        found = usage(word.text, language)
        if found and found.entered & _INFINITIVE == _INFINITIVE and found.capital < 2:
            joined = word.before.startswith(",") or (n and words[n - 1].text in ("und", "oder"))
            if after_article and joined:
                yield n, _MILD
        elif word.text not in ("und", "oder"):
            after_article = word.text in cue_set("neuter_articles", language)


def _english_terms(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Machine Learning für Einsteiger": a borrowed term capitalises each main word."""
    english = [_is_english(word.text) for word in words]
    if not any(
        flag and w.text in function_words("eng") for flag, w in zip(english, words, strict=True)
    ):
        yield from ((n, _MILD / 2) for n, flag in enumerate(english) if flag)


def _is_english(word: str) -> bool:
    return listed(word, "eng") > max(3.5, listed(word, "ger") + 0.5)


def _genitive_names(words: list[Word], language: str, kind: Kind) -> Leanings:
    for n, word in enumerate(words):
        name = word.text.removesuffix("s")
        if name != word.text and not usage(word.text, language) and _is_name(name, language):
            yield n, _MILD


def _after_marks(words: list[Word], language: str, kind: Kind) -> Leanings:
    """A title goes on in lower case after a dash or colon, which not all records observe."""
    if not kind.names_agents:
        for n, word in enumerate(words[1:], 1):
            if word.before in (" - ", ": ") and not _is_name(word.text, language):
                yield n, -_MILD / 2


def _participles(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "verkartet von": a statement opens with what was done, unless that is a noun."""
    if kind is not Kind.RESPONSIBILITY or len(words) < 3:
        return
    first, second = words[0].text, words[1].text
    found = usage(first, language)
    noun = names.is_forename(first) or bool(found and found.capital > 0)
    if _PARTICIPLE.fullmatch(first) and not noun and second in function_words(language):
        yield 0, -2 * _STRONG


def _saints(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Saint-Gall" and "San Vittore": the name of a place or a church."""
    joint = "-" if language == "fre" else " "
    for n, word in enumerate(words[1:], 1):
        if word.before == joint and words[n - 1].text in cue_set("saints", language):
            yield from ((n - 1, 2 * _STRONG), (n, 2 * _STRONG))


def _seats(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "la cartiera di Fabriano": a word in use that the dictionary lacks ends the phrase."""
    for n, word in enumerate(words[1:], 1):
        following = words[n + 1].text if n + 1 < len(words) else None
        last = following is None or following in function_words(language) or word.after != " "
        if last and words[n - 1].text in cue_set("before_places", language):
            found = usage(key(word.text, language), language)
            if found and not found.entered and found.capital >= 0 and found.zipf >= _IN_USE:
                yield n, _MILD


def _hyphenated_places(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Bar-le-Duc": small words stay small between hyphens, and the others are names."""
    for n, word in enumerate(words[1:-1], 1):
        if word.before == word.after == "-" and word.text in function_words(language):
            yield n, -2 * _STRONG
            if kind.names_agents or _is_name(words[n - 1].text, language):
                yield n + 1, _STRONG


def _firms(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Wilson & Son": a name capitalises each main word."""
    small = function_words(language) | cue_set("imprint_words", language)
    if kind is Kind.NAME:
        yield from ((n, _STRONG) for n, word in enumerate(words) if word.text not in small)


def _new_sentences(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Europa. Aber gerecht": a full stop after a word that is no abbreviation."""
    for n, word in enumerate(words[1:], 1):
        previous = words[n - 1].text
        stop = word.before == ". " and len(previous) > 4 and not kind.names_agents
        if stop and (found := usage(key(previous, language), language)) and found.entered:
            yield n, 2 * _STRONG


def _derived_words(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "neuchâteloise": a word that the dictionary lacks, but whose ending is no name's."""
    endings = tuple(cue_set("common_endings", language))
    for n, word in enumerate(words):
        if word.text.endswith(endings) and not _is_name(word.text, language):
            found = usage(key(word.text, language), language)
            if not kind.names_agents and not (found and found.entered):
                yield n, -_MILD


def _surnames(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Mary Green", "Giuseppe Verdi": a surname after a word that can only be a forename."""
    for n, word in enumerate(words[1:], 1):
        previous = words[n - 1].text
        named = word.before == " " and names.is_forename(previous) and _is_name(previous, language)
        if named and names.is_surname(word.text) and word.text not in function_words(language):
            yield n, _STRONG


def _role_words(words: list[Word], language: str, kind: Kind) -> Leanings:
    if kind is Kind.RESPONSIBILITY:
        for n, word in enumerate(words):
            if word.text in cue_set("role_words", language):
                is_label = n == 0 and word.after.lstrip().startswith(":")
                yield n, _STRONG if is_label else -_STRONG


def _small_words(words: list[Word], language: str, kind: Kind) -> Leanings:
    for n, word in enumerate(words[1:], 1):
        small = word.text in function_words(language) and not word.after.startswith(".")
        if small and word.before in (" ", "-") and word.text not in cue_set("name_articles"):
            yield n, -_MILD


def _english_bodies(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Report of the Board of Trade": every main word from the article to the next mark."""
    issuers = _heads_of_issuers(words, language)
    for head, word in enumerate(words):
        opening = range(max(0, head - _LONGEST_BODY_OPENING), head)
        starts = [n + 1 for n in opening if words[n].text == "the" and head in issuers]
        if word.text in cue_set("event_words", language):  # "12th Symposium on Graph Drawing"
            starts += [n + 1 for n in opening if words[n].before[-1:].isdigit()]
            starts += [n for n in (*opening, head) if _is_counted(words[n], language)]
        if not starts:
            continue
        n = max(starts)
        if words[n].text in cue_set("organ_words", language):
            n += 1  # "the magazine of Alden School"
        while n < len(words) and (n <= head or re.fullmatch(r"[ &-]+", words[n].before)):
            if n > head and words[n].text in cue_set("after_names", language):
                break
            if words[n].text not in function_words(language):
                yield n, 2 * _STRONG
            n += 1


def _is_counted(word: Word, language: str) -> bool:
    """It is an ordinal, or follows a year."""
    number = number_word(word.text, language)
    return bool(re.search(r"\d{4} $", word.before) or (number and number.ordinal))


def _romance_bodies(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Société vaudoise des sciences naturelles": only the head and proper names."""
    heads = [n for n, word in enumerate(words) if word.text in cue_set("body_words", language)]
    issuers = _heads_of_issuers(words, language)
    for head in heads:
        named = any(_is_name(word.text, language) for word in words[head + 1 : head + 3])
        yield head, _STRONG if kind.names_agents or named or head in issuers else -_MILD / 2
    if heads and kind.names_agents:
        for n in range(heads[0] + 1, len(words)):
            if not re.fullmatch(r"[ '’]", words[n].before):
                break
            if n not in heads and not _is_name(words[n].text, language):
                yield n, -_MILD


def _heads_of_issuers(words: list[Word], language: str) -> list[int]:
    """Words for a body after a word for its publications: "Journal of the ... Society"."""
    texts = [word.text for word in words]
    return [
        n
        for n, text in enumerate(texts)
        if text in cue_set("body_words", language) | cue_set("event_words", language)
        and not cue_set("organ_words", language).isdisjoint(texts[:n])
    ]


def _landmarks(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Hudson River", "Lake Erie"."""
    for n, word in enumerate(words):
        if word.text in cue_set("landmarks", language):
            beside = [other.text for other in words[max(0, n - 1) : n + 2] if other is not word]
            if any(_is_name(text, language) and not text.endswith(_NATIONAL) for text in beside):
                yield n, _MILD


def _after_nations(words: list[Word], language: str, kind: Kind) -> Leanings:
    """As in "Danish furniture": an adjective of nationality does not start a name."""
    heads = cue_set("body_words", language) | cue_set("landmarks", language)
    for n, word in enumerate(words[1:], 1):
        previous = words[n - 1].text
        national = previous.endswith(_NATIONAL) and _is_name(previous, language)
        common = word.text not in heads and not _is_name(word.text, language)
        if national and common and not kind.names_agents:
            yield n, -_MILD


def _latin_nations(words: list[Word], language: str, kind: Kind) -> Leanings:
    """Latin follows English in capitalising adjectives of nations and places."""
    nation = re.compile(f"(?:{'|'.join(cue_set('nations', language))})(?:{_LATIN_ENDINGS})")
    yield from ((n, _STRONG) for n, word in enumerate(words) if nation.fullmatch(word.text))


def _is_name(word: str, language: str) -> bool:
    found = usage(key(word, language), language)
    return bool(found and found.capital > 1)
