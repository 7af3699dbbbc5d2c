import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from markdown_table import markdown_table

TOOLS = Path(__file__).parents[1] / "tools"


def test_a_bar_in_a_cell_does_not_start_a_column():
    assert markdown_table(("A", "B"), [("|x|", "")]) == "| A | B |\n| --- | --- |\n| \\|x\\| |  |\n"


@pytest.mark.parametrize("name", ["categories_page", "columns_doc", "grading_page", "methods_doc"])
def test_a_generator_runs_as_a_script(tmp_path, name):
    shutil.copytree(TOOLS, tmp_path / "tools")
    (tmp_path / "docs/reference").mkdir(parents=True)
    subprocess.run([sys.executable, tmp_path / "tools" / f"{name}.py"], check=True)
    [page] = (tmp_path / "docs/reference").iterdir()
    assert "| --- |" in page.read_text(encoding="utf-8")
