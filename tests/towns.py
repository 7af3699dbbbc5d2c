"""Made-up folders of surveys."""

import json

from click.testing import CliRunner

from shoreup.cli import main

HEADER = "id,element,material,cause,crack_mm,crack_type,collapsed,extent_m,photo,description\n"
SOUND = HEADER + "B1,beam,rc,ageing,0,,no,,,\n"
CRACKED = HEADER + "B1,beam,rc,accident,0.8,normal,no,10,,\n"
UNREAD = HEADER + "B1,beam,rc,ageing,0,,no,,,flurbed along the grommet\n"
WITH_PHOTO = HEADER + "B1,beam,rc,ageing,0,,no,,shots/1.jpg,\n"


def crushed(count):
    rows = "".join(f"C{number},column,rc,accident,60\n" for number in range(count))
    return "id,element,material,cause,section_loss_pct\n" + rows


def lay_out(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def portfolio(*arguments):
    return CliRunner().invoke(main, ["portfolio", *map(str, arguments)])


def ranking(*arguments):
    run = portfolio(*arguments, "--json")
    return run.exit_code, json.loads(run.stdout)
