"""Invented drafts of every kind of publication."""

from extractor.record import (
    Agent,
    Draft,
    EarlierTitle,
    Evidence,
    Failure,
    Identifier,
    Link,
    Record,
    Thesis,
)

RECORDS = {
    "book": Record(
        title_proper="Der Obstbau am Steilhang",
        other_title_information=["ein Leitfaden", "mit 40 Tafeln"],
        parallel_titles=["A guide to steep orchards"],
        variant_titles=["Steilhangobst"],
        responsibility=["Matthias von Orlow", "mit Zeichnungen von Ida Brenk"],
        edition="2., erweiterte Auflage",
        places=["Leipzig", "Wien"],
        publishers=["Edition Kranichfeld"],
        date="[2020]",
        copyright_date="© 2020",
        series=["Garten und Land ; Band 3", "Die grüne Reihe"],
        isbn=["9783161484100"],
        identifiers=[
            Identifier("isbn", "978-3-16-148410-0", "Broschur"),
            Identifier("invalid-isbn", "3-16-148410-1"),
            Identifier("doi", "10.5555/obst.3"),
        ],
        language="ger",
        notes=["Titel auf dem Umschlag"],
        agents=[
            Agent("Brenk, Ida", roles=["ill"]),
            Agent("Orlow, Matthias von", roles=["aut", "pht"]),
        ],
        first_creator="Orlow, Matthias von",
    ),
    "thesis": Record(
        title_proper="Über Kiesbänke",
        responsibility=["vorgelegt von Lea Tamm"],
        places=["Zürich"],
        date="2018",
        language="ger",
        isbn=["3-16-148410-X"],
        thesis=Thesis("Dissertation", "Universität Zürich", "2018"),
        agents=[Agent("Tamm, Lea", roles=["aut"]), Agent("Universität Zürich", "body", ["dgg"])],
        first_creator="Tamm, Lea",
    ),
    "part": Record(
        title_proper="Die Chronik von Aulendorn",
        numbering="Band 2",
        part_title="Das Mittelalter",
        responsibility=["herausgegeben von Uwe Sand"],
        date="1999",
        language="ger",
        mode_of_issuance="multipart",
        agents=[Agent("Sand, Uwe", roles=["edt"])],
    ),
    "set": Record("Gesammelte Briefe", date="1970-1984", mode_of_issuance="multipart"),
    "compilation": Record(
        title_proper="Nordwind",
        responsibility=["Jana Kolb"],
        further_titles=["Die Flut", "Ebbe"],
        further_responsibility=["Per Holm", ""],
        work_title="Erzählungen",
        date="[zwischen 1950 und 1955?]",
        language="ger",
    ),
    "translation": Record(
        title_proper="Salzwiesen",
        work_title="A year of marshes",
        places=["Köln", "Bern"],
        publishers=["Möwe", "Alpstein"],
        language="ger",
        original_language="eng",
        agents=[Agent("Wren", roles=["aut"]), Agent("Roth, Eva", roles=["trl"])],
        first_creator="Wren",
    ),
    "conference": Record(
        title_proper="Tagungsband",
        series=["Berichte / Amt für Deiche, ISSN 0378-5955 ; 12"],
        date="Mai 2024",
        language="ger",
        agents=[
            Agent("Deichtag (7. : 2023 : Husum)", "conference", ["aut"]),
            Agent("Hessen. Amt für Deiche (Kassel)", "body", ["isb"]),
        ],
        first_creator="Deichtag (7. : 2023 : Husum)",
    ),
    "issue": Record(
        "Imkerbote",
        numbering="12. Jahrgang, Heft 3-4 (1931)",
        date="1931",
        mode_of_issuance="serial",
    ),
    "run": Record(
        title_proper="Die Mühle",
        part_title="Ausgabe Nord",
        numbering="Band 1 (1966)-Band 9 (1974)",
        places=["Kiel"],
        publishers=["Mühlenverein"],
        date="1966-1974",
        issn=["0317-8471"],
        language="ger",
        mode_of_issuance="serial",
        earlier_titles=[EarlierTitle("Die Mühlen", "Band 1 (1966)-Band 4 (1969)")],
        links=[Link("continues", "Der Müller"), Link("continued by", "Korn und Mehl")],
    ),
    "loose-leaf": Record("Deichrecht", date="2004-", mode_of_issuance="integrating"),
    "numbers": Record(
        "Zwölf Lieder",
        numbering="Heft 1",
        identifiers=[
            Identifier(scheme, f"{number}234")
            for number, scheme in enumerate(
                ["invalid-issn", "urn", "ismn", "ean", "music", "plate", "vd16", "vd17", "vd18"]
            )
        ],
    ),
    "empty": Record(),
}
DRAFTS = {name: Draft(f"scans/{name}.jpg", record, 1) for name, record in RECORDS.items()}
DRAFTS["book"].review = ["date", "edition"]
DRAFTS["book"].warnings = ["the scan is faint"]
DRAFTS["book"].evidence = [
    Evidence(
        "title_proper",
        "Der Obstbau am Steilhang",
        "DER OBSTBAU\nAM STEILHANG",
        1,
        [(0.2, 0.3, 0.8, 0.4)],
        0.98,
        ["2.3.2.7", "A.4"],
    ),
    Evidence("edition", "2., erweiterte Auflage", "2., erweiterte Auflage", 2, confidence=0.61),
    Evidence("date", "[2020]", confidence=0.7, doubt="taken from the copyright date"),
]
FAILED = Draft("scans/torn.pdf", error=Failure("damaged", "the PDF is damaged"))
