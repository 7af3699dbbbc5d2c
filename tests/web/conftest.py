import pytest

from tests.web.visitor import WORKSHOP, Tab, word_register


@pytest.fixture
def start(tmp_path):
    return Tab(tmp_path / "buildings").get("/")


@pytest.fixture
def tab(start):
    return start.do("upload", {"цех.docx": word_register()})


@pytest.fixture
def workshop(start):
    return start.do("upload", {WORKSHOP.name: WORKSHOP.read_bytes()})
