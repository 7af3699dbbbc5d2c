import shutil

import pytest

from tests.web.visitor import WORKSHOP, Tab, word_register


@pytest.fixture(scope="session")
def uploaded(tmp_path_factory):
    """Each register is read once, and a test gets a copy of its building."""
    tab = Tab(tmp_path_factory.mktemp("uploaded"))
    for name, content in {
        "цех.docx": word_register(),
        WORKSHOP.name: WORKSHOP.read_bytes(),
    }.items():
        tab.get("/").do("upload", {name: content})
    return tab.root


@pytest.fixture
def start(tmp_path):
    return Tab(tmp_path / "buildings").get("/")


@pytest.fixture
def tab(start, uploaded):
    return _copied(start, uploaded / "цех")


@pytest.fixture
def workshop(start, uploaded):
    return _copied(start, uploaded / WORKSHOP.stem)


def _copied(tab, folder):
    shutil.copytree(folder, tab.root / folder.name)
    return tab.get(f"/buildings/{folder.name}/check")
