from random import Random

import pytest

from extractor import shipped
from extractor.record import Record
from extractor.sources import Label
from extractor.training.generator import Generator
from extractor.training.generator.content import content_of_record, with_other_firm
from extractor.training.generator.crowding import with_strays
from extractor.training.generator.rows import text_of
from extractor.training.markup import Row, Run, parse_markup, read_markup

RECORD = Record(
    title_proper="Fähren {und} Furten",
    other_title_information=["Wege über den Main"],
    responsibility=["hrsg. von Anna Birk"],
    edition="2., erw. Aufl.",
    places=["[Würzburg]"],
    publishers=["Stein-Verl."],
    date="[1998]",
)


@pytest.fixture(scope="module")
def samples():
    return read_markup(shipped.TRAINING_DATA / "pages" / "modern-books-01.txt")


def settings_of(samples, seed):
    generator = Generator(samples, Random(seed))
    return [generator.set_record(RECORD).front_matter for _ in range(60)]


def test_a_record_is_printed_in_full_words_and_without_what_was_supplied():
    content = content_of_record(RECORD)
    assert content[Label.EDITION] == ["2., erweiterte Auflage"]
    assert content[Label.RESPONSIBILITY] == ["herausgegeben von Anna Birk"]
    assert Label.PLACE not in content


def test_a_seed_gives_the_same_pages(samples):
    assert settings_of(samples, 1) == settings_of(samples, 1) != settings_of(samples, 2)


def test_stray_lines_never_part_a_value():
    [sample] = parse_markup(
        "=== a book ger\n--- title\n{title Fähren\nund\nFurten}\n{by Anna Birk}"
    )
    stray = Row([[Run("Ke 12", Label.STAMP, 1)]])
    for seed in range(20):
        lines = [text_of(row) for row in with_strays(sample.sheets[0], [stray], Random(seed)).rows]
        assert "Ke 12" in lines and "Fähren und Furten" in " ".join(lines)


def test_a_firm_gets_other_names_and_keeps_its_trade():
    firms = {with_other_firm("Verlag von Emil Roth", Random(seed)) for seed in range(20)}
    assert len(firms) > 3 and all(firm.startswith("Verlag von ") for firm in firms)


def test_the_labels_stay_on_their_words_in_every_layout(samples):
    sources = [matter.title_source for matter in settings_of(samples, 3) if matter.title_source]
    titles = [
        " ".join(source.labelled(Label.TITLE)[0].printed.split()).rstrip(".,:")
        for source in sources
        if source.page.origin != "ocr"
    ]
    assert set(titles) == {"Fähren {und} Furten", "FÄHREN {UND} FURTEN"}
    assert {source.page.origin for source in sources} == {"pdf", "ocr", "text"}
    assert len({source.page.text for source in sources}) > 40
