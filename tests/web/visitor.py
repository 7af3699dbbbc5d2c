"""Uses the page through Flask's test client, as its scripts do."""

import io
from pathlib import Path
from urllib.parse import unquote, urlsplit

import jinja2
from docx import Document
from lxml import html
from PIL import Image

import shoreup
from shoreup.web.app import create_app
from shoreup.web.keeping.library import Library

PORT = 8765
HOME = f"http://127.0.0.1:{PORT}"
WORKSHOP = Path(__file__).with_name("workshop.csv")
# Both are made up. By Dobromyslov's table 3 a crack of 0.1 mm is category 2, one over 1 mm 5.
REGISTER = [
    ("Марка", "Место", "Описание дефекта"),
    ("Б1", "А-Б/1", "Железобетонная балка: нормальные трещины шириной 0,1 мм"),
    ("П1", "А-Б/1-2", "Плита перекрытия: следы замачивания; гудит при работе тельфера"),
    ("Пр1", "Б/2-3", "Стальной прогон: коррозия"),
]


def picture(colour="red", kind="JPEG"):
    Image.new("RGB", (60, 40), colour).save(content := io.BytesIO(), kind)
    return content.getvalue()


def word_register(rows=REGISTER, photo=None):
    document = Document()
    table = document.add_table(0, len(rows[0]))
    for row in rows:
        for cell, text in zip(table.add_row().cells, row, strict=True):
            cell.text = text
    if photo:
        table.rows[1].cells[-1].paragraphs[0].add_run().add_picture(io.BytesIO(photo))
    document.save(content := io.BytesIO())
    return content.getvalue()


class _Compiled(jinja2.BytecodeCache):
    """Every test has an application of its own, which would compile the templates again."""

    def __init__(self):
        self._kept = {}

    def load_bytecode(self, bucket):
        bucket.code = self._kept.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket):
        self._kept[bucket.key, bucket.checksum] = bucket.code


_COMPILED = _Compiled()


def application(library, port=PORT):
    app = create_app(library, port)
    app.jinja_env.bytecode_cache = _COMPILED
    return app


class Tab:
    def __init__(self, root, library=None, client=None):
        self.root, self.library = root, library or Library(root)
        if client is None:
            app = application(self.library)
            app.config["WAIT_FOR_JOBS"] = True
            client = app.test_client()
        self.client = client
        self.here, self.revision = "/", ""

    def another(self):
        tab = Tab(self.root, self.library, self.client)
        return tab.get(self.here)

    def restarted(self):
        """With nothing of the first server but what is on the disk."""
        return Tab(self.root).get(self.here)

    def get(self, address):
        address = urlsplit(self.here).path + address if address.startswith("?") else address
        return self._take(self.client.get(address, base_url=HOME, follow_redirects=True))

    def step(self, name, query=""):
        return self.get(f"{urlsplit(self.here).path.rpartition('/')[0]}/{name}{query}")

    def do(self, action, files=None, **fields):
        data = {"do": action, "revision": self.revision, **fields}
        data["files"] = [(io.BytesIO(content), name) for name, content in (files or {}).items()]
        sent = self.client.post(
            self.here, data=data, base_url=HOME, headers={"Origin": HOME}, follow_redirects=True
        )
        return self._take(sent)

    def set(self, row, name, value):
        return self.do("set", row=row, name=name, value=value)

    def download(self, file):
        address = f"{urlsplit(self.here).path.rpartition('/')[0]}/files/{file}"
        with self.client.get(address, base_url=HOME) as answer:
            return answer.status_code, answer.data

    def _take(self, answer):
        self.status, self.page = answer.status_code, html.fromstring(answer.text)
        frame = self.page.get_element_by_id("page")
        self.here, self.revision = frame.get("data-here"), frame.get("data-revision")
        return self

    def text(self, id_):
        found = self.page.get_element_by_id(id_, None)
        return "" if found is None else " ".join(found.text_content().split())

    def value(self, name):
        return self.page.get_element_by_id(f"field-{name}").value

    def fields(self, section):
        return self.page.xpath(f"//*[@id='{section}']//*[@data-do='set']/@name")

    def category(self, row):
        return self.page.xpath(f"//*[@id='row-{row}']//*[@data-rank]/@class")[0].split()[-1]

    @property
    def marks(self):
        return self.page.xpath("//b[@class='mark']/text()")

    @property
    def folder(self):
        return self.root / unquote(self.here.split("/")[2])

    def by_command(self):
        """The elements that the kept files give outside the page."""
        result = shoreup.assess(self.folder / "survey.xlsx", self.folder / "project.yaml")
        return {element["id"]: element for element in result["elements"]}
