"""One table of words for each of the five languages, and one for telling other languages apart."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from extractor.lexicon import LANGUAGES, cue_file, cues, table
from extractor.lexicon.words import EVEN_ODDS, ODDS_STEPS, ZIPF_STEPS, Entered, Usage, key

from . import packages
from .corpora import WORD, OldPage, Record

Words = dict[str, Usage]
CODES = {"ger": "de", "eng": "en", "fre": "fr", "ita": "it"}
RAREST = {"ger": 1.0, "eng": 1.5, "fre": 1.5, "ita": 1.5}  # below are mostly typing errors
RARE = 2.3  # figures of rarer words are stored coarsely, which halves the tables
OTHER_LANGUAGE_WORDS = 12_000
COMMON_NOUN, NAME, NO_ACRONYM = -3.0, 3.0, -5.0  # log-odds for languages without cased counts


def build(records: list[Record], pages: list[OldPage], tessdata: Path) -> None:
    words = {language: _from_cased_text(language) for language in ("ger", "eng")}
    _enter_german_dictionary(words["ger"])
    for language in ("fre", "ita"):
        words[language] = _romance(language, words["eng"], words["ger"])
    words["lat"] = _latin(tessdata)
    for language in LANGUAGES:
        rows = {word: _row(usage) for word, usage in words[language].items()}
        for word, zipf in _from_titles(language, records, pages, words[language]):
            rows[word] = (round(zipf * ZIPF_STEPS), *rows.get(word, (0,) * 5)[1:])
        commonest_first = sorted(rows, key=lambda word: (-rows[word][0], word))
        table.write(table.DATA / f"words-{language}.npz", {w: rows[w] for w in commonest_first})
    table.write(table.DATA / "words-other.npz", dict(_other_languages()))


def _row(usage: Usage) -> tuple[int, ...]:
    zipf, capital, acronym, cluster, entered = usage
    if zipf < RARE:
        zipf, capital, cluster = round(zipf * 2) / 2, round(capital), 0
    acronym = round(acronym) if acronym > -2.5 else NO_ACRONYM
    odds = (EVEN_ODDS + round(value * ODDS_STEPS) for value in (capital, acronym))
    return (round(zipf * ZIPF_STEPS), *odds, cluster, entered)


def _from_cased_text(language: str) -> Words:
    counts = packages.cased_frequencies(CODES[language])
    clusters = packages.clusters(CODES[language])
    uncased = packages.word_frequencies(CODES[language])
    unseen = min(counts.values()) / 3
    totals: defaultdict[str, float] = defaultdict(float)
    for form, count in counts.items():
        totals[form.lower()] += count
    words: Words = {}
    for word, total in sorted(totals.items(), key=lambda item: -item[1]):
        forms = word, word.capitalize(), word.upper()
        lower, capital, upper = (counts.get(form, 0) + unseen for form in forms)
        # wordfreq folds ß into ss, so it cannot say which of the two spellings it counted.
        zipf = math.log10(total)
        if language != "ger" or "ss" not in word:
            zipf = max(zipf, uncased.get(word, 0))
        if zipf >= RAREST[language]:
            acronym = math.log(upper / (lower + capital)) if forms[2] in counts else NO_ACRONYM
            cluster = clusters.get(forms[0 if lower > capital / 10 else 1], 0)
            usage = Usage(zipf, math.log(capital / lower), acronym, cluster, 0)
            words.setdefault(key(word, language), usage)
    for word, zipf in uncased.items():
        if zipf >= 2 and not (language == "ger" and "ss" in word):
            words.setdefault(key(word, language), Usage(zipf, 0, NO_ACRONYM, 0, 0))
    return words


def _enter_german_dictionary(words: Words) -> None:
    """Note the dictionary's word classes, and add the rare forms that are not nouns."""
    attested = {word for word, usage in words.items() if usage.zipf >= RARE}
    for form, lemma in packages.lemmas("de").items():
        word = form.lower()
        flags = Entered.CAPITALISED
        if lemma.islower():
            flags = Entered.LOWER_CASE
            if lemma.endswith(("en", "ln", "rn")):
                flags |= Entered.VERB
            if form == lemma:
                flags |= Entered.BASE_FORM
            if form.isalpha() and lemma in attested and not form.endswith(("et", "st")):
                words.setdefault(word, Usage(1.0, -1, NO_ACRONYM, 0, 0))
        if word in words:
            words[word] = words[word]._replace(entered=words[word].entered | int(flags))


def _romance(language: str, english: Words, german: Words) -> Words:
    """With no cased counts, a name is what the dictionary lacks and others capitalise."""
    dictionary = {
        key(form, language) for form in packages.lemmas(CODES[language]) if form.islower()
    }
    names = {key(name, language) for name in cues("lexicon", "names_like_words", language)}
    words: Words = {}
    for form, zipf in packages.word_frequencies(CODES[language]).items():
        word = key(form, language)
        common = word in dictionary and word not in names
        if word in words or (zipf < RAREST[language] and not common):
            continue
        abroad = english.get(word) or german.get(word)
        capital, acronym = COMMON_NOUN, NO_ACRONYM
        if word in names:
            capital = NAME
        elif not common and not (len(word) < 3 and zipf > 5):  # elided: l', qu'
            capital, acronym = (abroad.capital, abroad.acronym) if abroad else (0, NO_ACRONYM)
            if len(word) > 5:
                acronym = NO_ACRONYM
        words[word] = Usage(zipf, capital, acronym, 0, Entered.LOWER_CASE if common else 0)
    return words


def _latin(tessdata: Path) -> Words:
    """With no counts at all, a word is as common as its lemma has forms in a list of real text."""
    attested = {key(word, "lat") for word in packages.tesseract_words(tessdata / "lat.traineddata")}
    lemmas = packages.lemmas("la")
    forms_seen = Counter(lemma for form, lemma in lemmas.items() if key(form, "lat") in attested)
    names = {key(name, "lat") for name in cues("lexicon", "names_like_words", "lat")}
    words: Words = {}
    for form, lemma in sorted(lemmas.items(), key=lambda item: -forms_seen[item[1]]):
        word = key(form, "lat")
        seen = word in attested
        rare_verb_form = word.endswith(("mini", "tis", "mus", "tote", "tor", "ere", "que"))
        if word.isalpha() and (seen or (forms_seen[lemma] > 1 and not rare_verb_form)):
            zipf = 1.5 + seen + min(1.8, 1.5 * math.log10(1 + forms_seen[lemma]))
            named = lemma[0].isupper() or word in names
            capital, entered = (NAME, 0) if named else (COMMON_NOUN, Entered.LOWER_CASE)
            words.setdefault(word, Usage(round(zipf * 2) / 2, capital, NO_ACRONYM, 0, entered))
    for zipf, name in ((5.0, "title_words"), (6.5, "function_words")):
        for form in cues("lexicon", name, "lat"):
            words[key(form, "lat")] = Usage(zipf, COMMON_NOUN, NO_ACRONYM, 0, Entered.LOWER_CASE)
    return words


def _from_titles(
    language: str, records: list[Record], pages: list[OldPage], known: Mapping[str, Usage]
) -> Iterator[tuple[str, float]]:
    """Words that general text lacks, and spellings that are common on old title pages."""
    texts = [
        " ".join([r["title_proper"] or "", *r["other_title_information"], *r["responsibility"]])
        for r in records
        if r["language"] == language
    ]
    old_texts = [page.text for page in pages if page.language == language]
    old = _spread(old_texts, language)
    for word, count in (_spread(texts, language) + old).items():
        zipf = 1.5 + math.log10(count)
        if word not in known:
            yield word, zipf + (old[word] > 1)
        elif old[word] > 2 and (raised := 2.5 + math.log10(old[word])) > known[word].zipf:
            yield word, raised


def _spread(texts: list[str], language: str) -> Counter[str]:
    """In how many of the texts each word stands."""
    return Counter(w for text in texts for w in {key(f, language) for f in WORD.findall(text)})


def _other_languages() -> Iterator[tuple[str, tuple[int]]]:
    for language, code in cue_file("lexicon")["other_languages"].items():
        for word, zipf in list(packages.word_frequencies(code).items())[:OTHER_LANGUAGE_WORDS]:
            yield f"{language} {word}", (round(zipf * 2) * ZIPF_STEPS // 2,)
