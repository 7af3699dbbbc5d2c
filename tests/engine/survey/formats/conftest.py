import pytest

from tests.engine.survey.builders import read


@pytest.fixture
def opened(tmp_path):
    """Reads a survey from its bytes. The name tells nothing of the format."""

    def read_content(content):
        (tmp_path / "survey.xls").write_bytes(content)
        return read(tmp_path / "survey.xls")

    return read_content
