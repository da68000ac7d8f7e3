"""The texts of the page are complete in both languages."""

import ast
import json
import re
from pathlib import Path

import extractor
from extractor.review.correction import ELEMENTS

PACKAGE = Path(extractor.__file__).parent
STATIC = PACKAGE / "review/static"


def catalogue(name):
    return json.loads((STATIC / f"messages/{name}.json").read_text(encoding="utf-8"))


def texts(language):
    return {
        f"{group}.{k}": v for group, part in catalogue(language).items() for k, v in part.items()
    }


def source(*patterns):
    files = [path for pattern in patterns for path in PACKAGE.glob(pattern)]
    return [path.read_text(encoding="utf-8") for path in files]


def test_both_languages_have_the_same_texts_and_blanks():
    def blanks(language):  # in English, an error shows the server's own message
        found = texts(language).items()
        return {
            k: set(re.findall(r"{\w+}", str(v))) for k, v in found if not k.startswith("error.")
        }

    assert blanks("de") == blanks("en")


def test_every_text_that_the_page_names_exists():
    page = "".join(source("review/static/js/*.js", "review/static/index.html"))
    named = re.findall(r'(?:\bt\(|data-text=|data-hint=)"([\w.]+)"', page)
    named += [f"error.{code}" for code in re.findall(r'Problem\("([\w-]+)"\)', page)]
    named += [f"element.{element}" for element in ELEMENTS]
    assert len(named) > 100
    assert set(named) - set(texts("de")) == set(named) - set(texts("en")) == set()


def test_the_form_has_every_element():
    [form] = source("review/static/js/elements.js")
    assert set(re.findall(r'(?:name|includes): "(\w+)"', form)) == set(ELEMENTS)


def sentences(code):
    """The texts in `code` that read as one sentence, but no docstrings."""
    nodes = list(ast.walk(ast.parse(code)))
    docstrings = [node.value for node in nodes if isinstance(node, ast.Expr)]
    constants = [n.value for n in nodes if isinstance(n, ast.Constant) and n not in docstrings]
    return {
        text for text in map(str, constants) if re.fullmatch(r"[A-Z][a-z]* \w.* .*[a-z]\.", text)
    }


def test_every_doubt_has_its_german_text():
    """If this fails, add the sentence to extractor/review/static/messages/de-sentences.json."""
    doubts = set().union(*map(sentences, source("rules/**/*.py", "review/correction.py")))
    assert len(doubts) > 30
    assert doubts - set(catalogue("de-sentences")) == set()


def test_every_error_of_an_input_has_its_german_text():
    code = "".join(
        source("reading/**/*.py", "review/**/*.py", "batch/child.py", "batch/process.py")
    )
    codes = set(re.findall(r'(?:InputError|Failure)\(\s*"([a-z-]+)"', code))
    only_for_programs = {"bad-record", "no-picture", "no-store"}
    assert len(codes) > 15
    assert codes - only_for_programs - set(catalogue("de")["error"]) == set()


def test_text_never_becomes_markup():
    page = "".join(source("review/static/js/*.js"))
    assert not re.search(r"innerHTML|outerHTML|insertAdjacentHTML|document\.write|\beval\(", page)
