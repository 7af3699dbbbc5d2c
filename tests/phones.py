"""Made-up submissions of the phone form, laid out as each server exports them."""

import csv
import io
import zipfile

from openpyxl import Workbook, load_workbook
from PIL import Image

ELEMENTS = [
    (
        {
            "id": "C1",
            "element": "column",
            "material": "rc",
            "cause": "accident fire",
            "storey": "1",
        },
        [
            {"signs": "crack rebar_exposed", "crack_mm": "1.250", "crack_type": "normal"},
            {
                "section_loss_pct": "45",
                "buckled_bars": "2",
                "photo": "17001.jpg",
                "photo_2": "b.jpg",
            },
        ],
    ),
    ({"id": "B7", "element": "beam", "material": "rc", "notes": "under the ceiling"}, []),
    (
        {"id": "B1", "element": "beam", "material": "rc", "supported_by": "C1", "prestressed": "no"}
        | {"wants_calculation": "yes", "b_mm": "300", "wall_kn_m": "4.5", "bars": "4ф25"},
        [{"crack_mm": "0.2", "crack_type": "normal", "extent_m": "3", "unsteady": "no"}],
    ),
]
# The same, as it would be typed.
TYPED = """id,element,material,cause,storey,notes,supported_by,prestressed,b_mm,wall_kn_m,bars,\
signs,crack_mm,crack_type,section_loss_pct,buckled_bars,photo,extent_m,unsteady
C1,column,rc,accident+fire,1,,,,,,,crack+rebar_exposed,1.25,normal,,,,,
C1,column,rc,,,,,,,,,,,,45,2,17001.jpg+b.jpg,,
B7,beam,rc,,,under the ceiling,,,,,,,,,,,,,
B1,beam,rc,,,,C1,no,300,4.5,4d25,,0.2,normal,,,,3,no
"""


def jpeg(colour="grey"):
    content = io.BytesIO()
    Image.new("RGB", (64, 48), colour).save(content, "JPEG")
    return content.getvalue()


def uuid(number):
    return f"0000000{number}-aaaa-4bbb-8ccc-dddddddddddd"


def packed(defects):
    return "¶".join("".join(f"{k}={v}¦" for k, v in defect.items()) for defect in defects)


class Form:
    """Its questions outside the repeat and within it, each with the group that holds it."""

    def __init__(self, path):
        book = load_workbook(path)
        self.survey, self.choices = (
            [dict(zip(header, row, strict=True)) for row in rows]
            for header, *rows in (book[name].values for name in ("survey", "choices"))
        )
        self.main, self.repeat = [], []
        into, group = self.main, None
        for row in self.survey:
            if row["type"].endswith("_repeat"):
                into = self.repeat if row["type"] == "begin_repeat" else self.main
            elif row["type"].endswith("_group"):
                group = row if row["type"] == "begin_group" else None
            else:
                into.append((group, row))

    def odk(self, *, briefcase=False):
        """By file name."""

        def cells(questions, given):
            return {
                f"{group['name']}-{row['name']}" if group else row["name"]: given.get(
                    row["name"], ""
                )
                for group, row in questions
            }

        main, repeat = [], []
        for number, (element, defects) in enumerate(ELEMENTS, 1):
            key = f"uuid:{uuid(number)}"
            link = {"SET-OF-defect": f"{key}/defect"} if briefcase else {}
            central = {
                "SubmitterID": "5",
                "AttachmentsPresent": "0",
                "Status": "",
                "ReviewState": "",
            }
            main.append(
                {"SubmissionDate": "2026-03-16T10:00:00.000Z"}
                | cells(self.main, element | {"defects_packed": packed(defects)})
                | link
                | {"meta-instanceID": key, "meta-instanceName": element["id"], "KEY": key}
                | ({} if briefcase else central)
            )
            for place, defect in enumerate(defects, 1):
                given = dict(defect)
                for name in ("photo", "photo_2") if briefcase and "photo" in defect else ():
                    given[name] = f"media/{defect[name]}"
                keys = {"PARENT_KEY": key, "KEY": f"{key}/defect[{place}]"}
                repeat.append(cells(self.repeat, given) | keys | link)
        return {"shoreup.csv": main, "shoreup-defect.csv": repeat}

    def kobo(self, language=None, *, groups=False, lists="both"):
        """By sheet name. With no language, XML names and values."""

        def said(row):
            return row.get(f"label::{language}") or row["name"]

        def cells(questions, given, above=()):
            found = {}
            for group, row in questions:
                header = "/".join(
                    map(said, filter(None, (*above, group, row) if groups else [row]))
                )
                kind, _, name = row["type"].partition(" ")
                answer = given.get(row["name"], "")
                options = {o["name"]: said(o) for o in self.choices if o["list_name"] == name}
                if kind != "select_multiple" or lists != "details":
                    found[header] = " ".join(options[a] for a in answer.split()) if name else answer
                if kind == "select_multiple" and lists != "summary":
                    for key, label in options.items():
                        found[f"{header}/{label}"] = answer and str(int(key in answer.split()))
                if kind == "image":
                    found[f"{header}_URL"] = answer and f"https://example.org/{answer}"
            return found

        title, main, repeat = "Survey of defects", [], []
        defect_row = next(row for row in self.survey if row["type"] == "begin_repeat")
        for number, (element, defects) in enumerate(ELEMENTS, 1):
            server = {"_id": 500 + number, "_uuid": uuid(number), "_submission_time": "2026-03-16"}
            server |= {"_validation_status": "", "_status": "submitted_via_web", "__version__": "v"}
            given = element | {"defects_packed": packed(defects)}
            main.append(cells(self.main, given) | server | {"_index": number})
            repeat += [
                cells(self.repeat, defect, [defect_row])
                | {"_index": place, "_parent_table_name": title, "_parent_index": number}
                | {f"_submission_{name}": value for name, value in server.items()}
                for place, defect in enumerate(defects, len(repeat) + 1)
            ]
        return {title: main, "defect": repeat}


def as_csv(rows, separator=","):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), delimiter=separator)
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue().encode()


def save_folder(tables, folder, photos="media"):
    (folder / photos).mkdir(parents=True)
    for name, rows in tables.items():
        (folder / name).write_bytes(as_csv(rows))
    for name in ("17001.jpg", "b.jpg"):
        (folder / photos / name).write_bytes(jpeg())
    return folder


def save_zip(tables, path):
    with zipfile.ZipFile(path, "w") as archive:
        for name, rows in tables.items():
            archive.writestr(name, as_csv(rows))
        for name in ("17001.jpg", "b.jpg"):
            archive.writestr(f"media/{name}", jpeg())
    return path


def save_workbook(sheets, path):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in (list(rows[0]), *(list(row.values()) for row in rows)):
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(path)
    return path
