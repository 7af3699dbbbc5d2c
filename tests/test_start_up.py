"""What a plain run leaves unloaded, which is most of why a small one is quick."""

import subprocess
import sys

from benchmarks.district import to_size, write_csv

PROGRAM = """
import sys
from shoreup.cli import main
try:
    main(sys.argv[1:])
finally:
    heavy = {"pydantic", "yaml", "numpy", "networkx", "jinja2", "shoreup.engine.prose.reader"}
    print(sorted(heavy & set(sys.modules)))
"""


def test_a_second_run_of_a_typed_survey_imports_nothing_heavy(tmp_path):
    survey = write_csv(to_size(2), tmp_path / "survey.csv")
    command = [
        sys.executable,
        "-c",
        PROGRAM,
        "assess",
        survey,
        "--format",
        "json",
        "--out",
        tmp_path,
    ]
    subprocess.run(command, check=True, capture_output=True)
    assert subprocess.check_output(command).splitlines()[-1] == b"[]"
