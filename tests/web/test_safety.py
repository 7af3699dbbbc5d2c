"""Other sites, other files, bad files and hostile text."""

import io

import pytest
from openpyxl import load_workbook

from shoreup.engine.survey.formats import limits
from shoreup.web.views.screens import STEPS
from tests.web.visitor import HOME, PORT, picture, word_register

HOSTILE = '"></textarea><img src=x onerror=alert(1)><script>{{7*7}}</script>'


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": f"other.example:{PORT}"},
        {"Host": f"127.0.0.1.other.example:{PORT}"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(start, headers):
    asked = {"base_url": HOME, "headers": headers}
    assert start.client.post("/", data={"do": "empty"}, **asked).status_code == 403
    assert start.client.get("/buildings/any/check", **asked).status_code == 403
    assert not start.root.exists()


def test_the_browser_may_load_nothing_from_elsewhere(start):
    answer = start.client.get("/", base_url=f"http://localhost:{PORT}")
    policy = answer.headers["Content-Security-Policy"]
    assert answer.status_code == 200
    assert {"default-src 'none'", "script-src 'self'"} <= set(policy.split("; "))


def test_no_file_but_its_own_is_served(tab, tmp_path):
    (outside := tmp_path / "outside").mkdir()
    (outside / "private.jpg").write_bytes(picture())
    (outside / "survey.xlsx").write_bytes((tab.folder / "survey.xlsx").read_bytes())
    (tab.root / "linked").symlink_to(outside)
    (tab.folder / "linked.jpg").symlink_to(outside / "private.jpg")
    for address in (
        "/buildings/цех/files/..%2F..%2Foutside%2Fprivate.jpg",
        "/buildings/цех/files/..%5C..%5Coutside%5Cprivate.jpg",
        "/buildings/цех/files/.page",
        "/buildings/цех/files/linked.jpg",
        "/buildings/цех/photo?file=../../outside/private.jpg",
        f"/buildings/цех/photo?file={outside}/private.jpg",
        "/buildings/цех/photo?file=linked.jpg",
        "/buildings/цех/photo?file=project.yaml",
        "/buildings/linked/files/survey.xlsx",
        "/buildings/..%2Foutside/files/survey.xlsx",
        "/static/../app.py",
    ):
        assert tab.client.get(address, base_url=HOME).status_code == 404, address


def test_an_uploads_name_cannot_lead_out_of_the_folder(start, tmp_path):
    tab = start.do("upload", {"../../../up.docx": word_register()})
    assert list(tmp_path.rglob("up.docx")) == [tab.root / "up" / "originals" / "up.docx"]


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"a.docx": word_register()[:900]}, "a.docx"),
        ({"a.csv": b""}, "a.csv"),
        ({"a.docx": word_register([("Name", "Phone"), ("x", "y")])}, "a.docx"),
        ({"a.csv": b"x", "b.csv": b"y"}, "one register"),
        ({"a.docx": word_register(), "p.yaml": b"storeys: none at all"}, "storeys"),
        ({}, "one register"),
        ({"page.jpg": picture()}, "a photo of a page cannot be read"),
    ],
    ids=range(7),
)
def test_a_bad_file_gets_its_cause_and_leaves_nothing(start, files, cause):
    assert start.do("upload", files).status == 422
    assert cause in start.text("refusal")
    assert list(start.root.glob("*")) == []


def test_uploads_have_the_readers_limits(start, monkeypatch):
    claimed = {"CONTENT_LENGTH": str(limits.FILE_BYTES * 2)}
    answer = start.client.post("/", data={"do": "upload"}, base_url=HOME, environ_overrides=claimed)
    assert (answer.status_code, "100 MB" in answer.text) == (413, True)
    monkeypatch.setattr(limits, "FILE_BYTES", 1000)
    assert "too large" in start.do("upload", {"a.docx": word_register()}).text("refusal")


def test_hostile_text_stays_text(start):
    rows = [
        ("Марка", "Место", "Описание дефекта", HOSTILE),
        (HOSTILE, "А/1", "Балка обрушена", "x"),
    ]
    tab = start.do("upload", {"a.docx": word_register(rows)})
    for name in ("description", "photo", "crack_mm", "category", "method"):
        tab.set(1, name, f"{HOSTILE} Балка ж/б: трещины 3 мм")
    tab.set(1, "notes", "=1+1\x07").do("decide", row=1, decided_category="limited", value=HOSTILE)
    for name in ("name", "currency", "commission.0.name"):
        tab.do("detail", name=name, value=HOSTILE)
    workbook = load_workbook(io.BytesIO(tab.download("survey.xlsx")[1]))
    assert [cell.data_type for cell in workbook.worksheets[0][2] if cell.value == "=1+1"] == ["s"]
    for step in (*STEPS, None):
        page = (tab.step(step, "?row=1") if step else tab.get("/")).page
        assert HOSTILE in page.get_element_by_id("page").text_content()
        assert page.xpath("//body//script | //*[@onerror]") == []
