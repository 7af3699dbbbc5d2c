from pathlib import Path

from shoreup.engine.base.knowledge import PACKAGE

PAGE = Path(__file__).parents[2] / "docs" / "glossary.md"


def test_every_term_is_one_that_the_product_prints():
    folders = (PACKAGE / "knowledge" / name for name in ("words", "columns", "methods"))
    files = (file for folder in folders for file in folder.glob("*.yaml"))
    wording = "".join(file.read_text(encoding="utf-8") for file in files).lower()
    lines = PAGE.read_text(encoding="utf-8").splitlines()
    rows = [line.split("|")[1:4] for line in lines if line[:2] == "| " and line[2].islower()]
    terms = [term.strip() for row in rows for cell in row for term in cell.split(",")]
    assert terms
    assert [term for term in terms if term not in wording] == []
