from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.trial import Trial
from shoreup.engine.sizing.search import lightest
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.repairs.builders import make_case

# Made up after the Textbook's examples 3.1.2 and 3.2.1.
RECTANGLE = {
    "b_mm": 400, "h_mm": 900, "concrete": "B30", "rebar": "A400", "bars": "6d22", "a_mm": 60,
    "bars_top": "3d12", "a_top_mm": 30, "stirrups": "3d8@250", "span_mm": 9000, "load_ratio": 0.25,
}  # fmt: skip
TEE = {
    "b_mm": 300, "h_mm": 800, "bf_mm": 800, "hf_mm": 120, "concrete": "B30", "rebar": "A300",
    "bars": "6d28", "a_mm": 65, "bars_top": "5d12", "a_top_mm": 30, "stirrups": "3d10@250",
    "span_mm": 7500, "load_ratio": 0.5,
}  # fmt: skip
SLAB = {
    "element": "slab", "b_mm": 1000, "h_mm": 120, "concrete": "B20", "rebar": "A400",
    "bars": "7d10", "a_mm": 20, "span_mm": 3000, "load_ratio": 0.25,
}  # fmt: skip
RIBBED = {
    "element": "ribbed_slab", "b_mm": 170, "h_mm": 350, "bf_mm": 1460, "hf_mm": 50,
    "concrete": "B20", "rebar": "A300", "bars": "2d28", "a_mm": 50, "stirrups": "2d6@150",
    "span_mm": 6000, "load_ratio": 0.25,
}  # fmt: skip
HOLLOW = {
    "element": "hollow_core_slab", "b_mm": 1190, "h_mm": 220, "voids": 6, "void_mm": 159,
    "concrete": "B25", "rebar": "A800", "bars": "4d12", "a_mm": 30, "prestressed": True,
    "prestress_mpa": 450, "span_mm": 5900, "load_ratio": 0.25,
}  # fmt: skip


def case_of(member, **changes):
    return make_case(**(member | changes))


def checked(method, case, **parameters):
    """The full calculation sheet of a given size."""
    repair, sheet = prepare(method, case), Sheet()
    repair.check(repair.read_size(parameters), sheet)
    return sheet


def sized(method, case):
    trial = lightest(method, case)
    assert isinstance(trial, Trial), str(trial.text)
    return trial.written()


def failed(sheet):
    return {check.id for check in sheet.checks if not check.passes}


def said(design):
    return " ".join(map(str, design.assumptions))
