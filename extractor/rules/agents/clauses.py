"""A statement of responsibility as clauses, each with its functions and the text of its names."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import cache

from extractor.lexicon import cue_file
from extractor.lexicon.words import frequency
from extractor.rules.agents.persons import is_full_name, starts_like_person
from extractor.rules.agents.vocabulary import names_body
from extractor.rules.cue import Cue

ABLATIVE = Cue("persons", "ablative")
ACCOMPANYING = Cue("persons", "accompanying")
LINK = Cue("persons", "link")
OTHERS = Cue("persons", "others")

_BRACKETS = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)|\[([^\[\]]*)\]")
_GENDER_FORM = re.compile(r"(?<=\w)[*:_/]-?(?=in(?:nen)?\b)")
_EVERYDAY_ZIPF = 3.8  # a rarer word in lower case may be a name: "ifo Institut"


@dataclass(frozen=True)
class Clause:
    roles: tuple[str, ...]  # MARC relator codes; none if the statement only gives names
    names: str
    ablative: bool = False


def read_clauses(statement: str) -> list[Clause]:
    text = OTHERS.without(_GENDER_FORM.sub("", statement))
    clauses: list[Clause] = []
    names, end = "", 0
    for bracket in _BRACKETS.finditer(text):
        names += text[end : bracket.start()]
        end = bracket.end()
        inside = bracket[0][1:-1]
        roles = _roles(inside) if _function_words(inside) == len(inside) else ()
        if roles and names.strip():  # "(Hrsg.)" holds for the names before it
            clauses += _with_roles(_split(names), roles)
            names = ""
        elif not names.strip():  # supplied words; elsewhere an affiliation or remark
            names += inside
    return clauses + _split(names + text[end:])


def _with_roles(clauses: list[Clause], roles: tuple[str, ...]) -> list[Clause]:
    return [clause if clause.roles else replace(clause, roles=roles) for clause in clauses]


def _split(text: str) -> list[Clause]:
    text = " ".join(text.split()).strip(" ,;")
    clauses: list[Clause] = []
    start = 0
    for cut in [*_openings(text), len(text)]:
        head, names = _head_and_names(text[start:cut])
        roles = _roles(head) or ("ctb",) * bool(ACCOMPANYING.opens(head))
        if names:
            clauses.append(Clause(roles, names, bool(ABLATIVE.search(head))))
            start = cut
        elif cut == len(text):  # "Anna Berg, editor"
            clauses = _with_roles(clauses, roles)
    return clauses


def _openings(text: str) -> list[int]:
    """Where a further function may start; not at the "Musik" of "Hochschule für Musik"."""
    starts = {label.start(1) for label in re.finditer(r"[,;] ([^,;:]+):", text)}
    for match in ACCOMPANYING.all(text):
        after = text[match.end() :]
        if match[0].islower() and (
            _roles(after) or is_full_name(after) or is_full_name(text[: match.start()])
        ):
            starts.add(match.start())
    for match in _any_role().finditer(text):
        before, after = text[: match.start()].rstrip(), text[match.end() :]
        labels = re.match(rf"(?:[ ,&/]|und|and|{_any_role().pattern})*(?::|{LINK.regex})", after)
        alone = before.endswith((",", ";", ".")) and (not after or starts_like_person(after))
        alone = alone or (not after and is_full_name(before))
        if match[0][0].islower() or labels or alone:
            starts.add(match.start())
    return sorted(starts - {0})


def _head_and_names(clause: str) -> tuple[str, str]:
    start = 0
    while length := _head_length(clause[start:], first=not start):
        start += length
    return clause[:start], re.sub(r"(?:[ ,;/]|\b(?:und|and|et)\b)+$", "", clause[start:]).strip()


def _head_length(text: str, first: bool) -> int:
    """Up to the colon or link before the names; failing that, over the words of the function."""
    run = _function_words(text)
    label, colon, _ = text.partition(":")
    if colon and not is_full_name(label[run:]) and not names_body(label[run:]):
        return len(label) + 1
    if link := LINK.search(text):
        between = text[run : link.start()]
        introduced = first and bool(text[:run].strip() or _roles(between))
        named = is_full_name(text[link.end() :]) and link[0] not in ("de", "di", "da")
        real = (introduced and not starts_like_person(between)) or named
        if not between.strip() or (real and not names_body(between) and not is_full_name(between)):
            return link.end()
    for role in _any_role().finditer(text, run):  # "Idee und Redaktion Anna Berg"
        before = text[run : role.start()]
        if is_full_name(text[role.end() :]) and not (names_body(before) or is_full_name(before)):
            return role.end()
    return run


def _function_words(text: str) -> int:
    """The length of the run of role words and everyday words in lower case that opens the text."""
    parts = re.compile(rf"[\s,;:&/-]+|{_any_role().pattern}(?!-)|([^\W\d]+['’.]?)")
    end = 0
    while part := parts.match(text, end):
        if part[1] and not (part[1].islower() and frequency(part[1]) >= _EVERYDAY_ZIPF):
            break
        end = part.end()
    return end


def _roles(text: str) -> tuple[str, ...]:
    found = [(match.start(), code) for code, cue in _cues().items() if (match := cue.search(text))]
    return tuple(code for _, code in sorted(found))


@cache
def _cues() -> dict[str, Cue]:
    return {code: Cue("roles", code) for code in cue_file("elements/roles")}


@cache
def _any_role() -> re.Pattern[str]:
    return re.compile("(?:" + "|".join(cue.regex for cue in _cues().values()) + ")")
