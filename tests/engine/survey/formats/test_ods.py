import pytest

from tests.engine.survey.builders import facts, ods_row, places
from tests.engine.survey.formats.writers import HEADER, zipped

SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text", "style", "number")
)
STYLES = """
<number:number-style style:name="N1"><number:number number:display-factor="1000"/>
</number:number-style>
<style:style style:name="thousands" style:data-style-name="N1"/>
<style:style style:name="up"><style:text-properties style:text-position="33% 58%"/></style:style>
<style:style style:name="gone"><style:text-properties style:text-line-through-style="solid"/>
</style:style>
<style:style style:name="heir" style:parent-style-name="gone"/>
"""


def ods(names, cells, column=""):
    """One beam. `column` holds the attributes of the fourth column."""
    beam = ods_row("B1", "beam", "rc").replace("</table:table-row>", f"{cells}</table:table-row>")
    columns = (
        f'<table:table-column table:number-columns-repeated="3"/><table:table-column {column}/>'
    )
    table = f"<table:table>{columns}{ods_row(*HEADER, *names.split())}{beam}</table:table>"
    parts = {"styles.xml": STYLES, "content.xml": table}
    return zipped({name: f"<office:x {SPACES}>{xml}</office:x>" for name, xml in parts.items()})


def cell(text, value=None, more="", kind="float", tag="table-cell"):
    stored = "" if value is None else f'office:value-type="{kind}" office:value="{value}"'
    return f"<table:{tag} {stored} {more}><text:p>{text}</text:p></table:{tag}>"


def span(style, text):
    return f'<text:span text:style-name="{style}">{text}</text:span>'


@pytest.mark.parametrize(
    ("name", "xml", "value", "severities"),
    [
        ("n_kn", cell("−20 тс", -20), -196.133, []),
        ("n_kn", cell("4,200", 4200, 'table:style-name="thousands"'), 4.2, []),
        ("n_kn", cell("4,200", 4200), 4200, []),
        ("crack_mm", cell("03", 2.6), 2.6, []),
        ("load_ratio", cell("80 %", 80), 0.8, []),
        ("load_ratio", cell("80%", 0.804, kind="percentage"), 0.804, []),
        ("crack_mm", cell("3" + span("up", "1")), None, ["error"]),
        ("crack_mm", cell(span("gone", "8") + "4"), 4, ["warning"]),
        ("crack_mm", cell("9", 9, 'table:style-name="heir"'), None, ["warning"]),
        ("crack_mm", cell("", more='table:formula="of:=[.E2]*10"'), None, ["error", "warning"]),
        ("crack_mm", cell("", more="table:formula='of:=IF([.E2];1;\"\")'"), None, []),
    ],
)
def test_a_cell_is_read_as_it_is_shown(opened, name, xml, value, severities):
    survey = opened(ods(name, xml))
    assert facts(survey)["B1"].get(name) == value
    assert sorted(problem.severity for problem in survey.problems) == severities


@pytest.mark.parametrize(
    ("column", "value"),
    [('table:visibility="collapse"', 4), ('table:default-cell-style-name="gone"', None)],
)
def test_a_hidden_or_struck_column(opened, column, value):
    survey = opened(ods("crack_mm", cell("4", 4), column))
    assert facts(survey)["B1"].get("crack_mm") == value
    assert places(survey, "warning")[-1][0] == 2


def test_what_a_merged_cell_covers_is_not_read(opened):
    cells = cell("1", 1, 'table:number-columns-spanned="2"') + cell(
        "55", 55, tag="covered-table-cell"
    )
    survey = opened(ods("crack_mm section_loss_pct", cells))
    assert "section_loss_pct" not in facts(survey)["B1"]
    assert places(survey, "warning") == [(2, "section_loss_pct")]
