"""A made-up material and method, added to a copy of the package without changing its code."""

import json
import shutil
import subprocess
import sys

import pytest
import yaml

from shoreup.engine.base.knowledge import PACKAGE

# Ice carries 1 MPa, and more ice may be frozen on in whole steps of 10,000 mm².
CODE = """
from shoreup.engine.base.wording import Phrase
from shoreup.engine.members.member import Member
from shoreup.engine.model.assessment import Actions, Capacity
from shoreup.engine.model.design import Quantities
from shoreup.engine.repairs.repair import Description, Repair

ICE = Phrase("Ice", "Лід", "Лёд")()

class Ice(Member):
    def __init__(self, case):
        self.built = case.number("b_mm") * case.number("h_mm")
        self.left = self.built * (1 - case.number("section_loss_pct") / 100)
        self.force = case.number("n_kn") * 1e3
    def capacity(self):
        return Capacity(Actions(n_kn=self.built / 1e3), Actions(n_kn=self.left / 1e3))
    def flags(self):
        return {"short_in_axial": self.force > self.left}
    def appraise(self, need, sheet, added=0):
        sheet.given("N", self.force, "N", ICE)
        sheet.given("N_u", self.left + added, "N", ICE)
        sheet.check("axial", "N", "N_u", "N", ICE, "statics")

class Freezing(Repair):
    def __init__(self, case, step):
        self.ice, self.step = case.shared(Ice), step
    def sizes(self):
        return range(self.step, 20 * self.step, self.step)
    def check(self, size, sheet):
        self.ice.appraise("axial", sheet, size)
    def read_size(self, parameters):
        return parameters["area"]
    def describe(self, size, sheet):
        return Description({"area": size}, ICE, Quantities("metre"), 0)
    def sketches(self, size, sheet):
        return ()
"""
WORDS = {"en": "ice", "uk": "лід", "ru": "лёд"}
METHOD = {"name": WORDS, "source": "own reading", "material": "ice", "cures": ["axial"]}
METHOD |= {"action": "strengthen", "effort": 1, "steps": [WORDS], "limits": [WORDS]}
METHOD |= {"calculation": {"repair": "ice:Freezing", "arguments": {"step": 10_000}}}
RULE = {"id": "need.ice", "when": {"material": "ice", "short_in_axial": True}}
RULE |= {"then": {"needs": "axial"}, "source": "own reading", "text": WORDS}
RULES = {"stage": "need", "rules": [RULE]}
SURVEY = """id,element,material,b_mm,h_mm,section_loss_pct,tilt_mm,n_kn
C1,column,ice,400,400,25,30,145
"""


def edit(path, change):
    table = yaml.safe_load(path.read_text("utf-8")) if path.exists() else {}
    change(table)
    path.write_text(yaml.safe_dump(table, sort_keys=False), "utf-8")


def test_a_new_material_is_sized_by_its_own_method_through_tables_alone(tmp_path):
    knowledge = shutil.copytree(PACKAGE, tmp_path / "shoreup") / "knowledge"
    edit(knowledge / "member_models.yaml", lambda rows: rows.update(ice="ice:Ice"))
    edit(knowledge / "methods/9_ice.yaml", lambda rows: rows.update(freezing=METHOD))
    edit(
        knowledge / "columns/1_identity.yaml",
        lambda rows: rows["material"]["options"].update(ice={"label": WORDS}),
    )
    edit(knowledge / "open_checks/ice.yaml", lambda rows: rows.update(counted=["section_loss_pct"]))
    edit(knowledge.parent / "rules/choice/ice.yaml", lambda rows: rows.update(RULES))
    (tmp_path / "ice.py").write_text(CODE, "utf-8")
    (tmp_path / "survey.csv").write_text(SURVEY, "utf-8")
    command = [sys.executable, "-m", "shoreup", "assess", "survey.csv", "--json"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=False)
    assert run.stdout, run.stderr
    [element] = json.loads(run.stdout)["elements"]
    design = element["design"]
    assert element["capacity"]["residual"]["n_kn"] == 120
    assert (design["method"], design["parameters"]) == ("freezing", {"area": 30_000})
    assert design["utilisation"] == pytest.approx(145 / 150)
    assert sum("NOT COUNTED" in warning for warning in element["warnings"]) == 1
