import json

import pytest
import yaml
from click.testing import CliRunner

from shoreup.cli import main
from tests.surveys import BEAM

MEMBER = BEAM | {"rebar_rupture_pct": 17, "m_knm": 640}
OVERLAY = {"thickness_mm": 100, "bars": "5Ø20", "bar_axis_mm": 40}


@pytest.fixture
def calc(tmp_path, monkeypatch):
    monkeypatch.setenv("SHOREUP_DEBUG", "1")

    def run(*flags, **case):
        path = tmp_path / "case.yaml"
        path.write_text(yaml.safe_dump({"member": MEMBER} | case), encoding="utf-8")
        return CliRunner().invoke(main, ["calc", str(path), *flags], catch_exceptions=False)

    return run


def result_of(done):
    assert done.exit_code == 0, done.stderr
    result = json.loads(done.stdout_bytes)
    return result, result["elements"][0]["design"]


def test_a_given_repair_is_checked_against_a_hand_calculation(calc):
    # Old bars 2281·0.83·0.75·355 = 504 kN at 840; new 1571·0.9·355 = 502 kN at 960; top bars
    # 120 kN at 30. x = 886/(15.3·0.4) = 145 mm, so M_u = 423.4 + 481.8 - 3.6 - 64.1 = 837.5 kN·m.
    # Own weight adds 0.4·0.1·27.5·9²/8 = 11.1 kN·m.
    result, design = result_of(calc("--json", method="overlay_tension", repair=OVERLAY))
    assert result["passes"] is True
    assert design["parameters"]["bars"] == "5d20"
    assert design["utilisation"] == pytest.approx(651.1 / 837.5, rel=0.005)
    assert result["analysis"]["ultimate"]["m_knm"] > 651.1


def test_a_repair_that_is_too_light_fails_in_so_many_words(calc):
    case = {"method": "overlay_tension", "repair": OVERLAY | {"bars": "2d12"}}
    result, design = result_of(calc("--json", **case))
    assert (result["passes"], design["status"]) == (False, "no_solution")
    assert design["utilisation"] > 1
    assert "FAILS" in calc(**case).stdout.splitlines()[-1]


@pytest.mark.parametrize("method", [None, "rc_jacket", "overlay_compression"])
def test_a_sized_repair_passes_when_it_is_given_back(calc, method):
    _, sized = result_of(calc("--json", method=method))
    result, checked = result_of(calc("--json", method=sized["method"], repair=sized["parameters"]))
    assert result["passes"] is True
    assert checked["utilisation"] == sized["utilisation"]


def test_missing_data_give_no_verdict(calc):
    member = {name: value for name, value in MEMBER.items() if name != "bars"}
    result, design = result_of(
        calc("--json", member=member, method="overlay_tension", repair=OVERLAY)
    )
    assert (result["passes"], design["status"], design["missing"]) == (None, "needs_data", ["bars"])


@pytest.mark.parametrize(
    ("case", "named"),
    [
        ({"repair": OVERLAY}, "method"),
        ({"method": "overlay_tensoin"}, "overlay_tension"),
        ({"method": "recast"}, "no calculation"),
        ({"method": "steel_cage"}, "does not apply"),
        ({"method": "overlay_tension", "repair": {"bars": "4d18"}}, "thickness_mm"),
        ({"method": "overlay_tension", "repair": OVERLAY | {"bars": "many"}}, "bars"),
        ({"method": "overlay_tension", "repair": OVERLAY | {"thickness_mm": -50}}, "thickness_mm"),
        ({"method": "overlay_tension", "repair": OVERLAY | {"thikness": 1}}, "thikness"),
        ({"method": "overlay_tension", "repair": OVERLAY | {"concrete": "B15"}}, "B15"),
        ({"design": {"factors": {"longterm": 1}}}, "long_term"),
        ({"design": {"factors": {"long_term": 90}}}, "usual 0.9"),
        ({"design": {"factors": {"tie_most_bar": 0}}}, "tie_most_bar"),
        ({"member": MEMBER | {"h_mm": "deep"}}, "h_mm"),
    ],
)
def test_a_faulty_case_is_refused_by_name(calc, case, named):
    done = calc(**case)
    assert done.exit_code == 2
    assert "case.yaml" in done.stderr
    assert named in done.stderr


TORN = {
    "element": "beam",
    "material": "steel",
    "profile": "I30",
    "steel": "C245",
    "load_ratio": 0.2,
    "steel_damage": "tear",
    "section_loss_pct": 15,
    "hole_mm": 150,
    "q_kn": 90,
}
PATCH = {"flange_plate_mm": 8, "web_plate_mm": 8}


@pytest.mark.parametrize("repair", [PATCH, None])
@pytest.mark.parametrize(
    ("cells", "ratio"),
    # The whole I30 carries 472 cm³ · 235 MPa = 110.92 kN·m, and 0.75 of that under flaking scale.
    [({"m_knm": 160}, 1.4425), ({"m_knm": 105, "steel_scale": "flaking_scale"}, 1.2622)],
)
def test_a_patch_does_not_pass_a_beam_that_is_still_too_weak(calc, cells, ratio, repair):
    case = {"member": TORN | cells, "method": "patch_plate", "repair": repair}
    result, patch = result_of(calc("--json", **case))
    [bending] = result["elements"][0]["further_designs"]
    assert (patch["status"], result["unsettled"]) == ("sized", ["bending"])
    assert result["passes"] is (False if repair else None)
    assert bending["utilisation"] == pytest.approx(ratio, rel=1e-3)
    assert any("Not settled" in warning for warning in result["elements"][0]["warnings"])
    text = calc(**case).stdout
    assert "PASSES" not in text
    assert text.splitlines()[-1].startswith("NOT SETTLED: strength in bending")


def test_a_patch_passes_where_it_makes_the_beam_strong_enough(calc):
    case = {"member": TORN | {"m_knm": 110}, "method": "patch_plate", "repair": PATCH}
    result, _ = result_of(calc("--json", **case))
    assert (result["passes"], result["unsettled"]) == (True, [])


def test_a_strength_that_lacks_data_qualifies_the_verdict(calc):
    member = TORN | {"m_knm": 100, "section_loss_pct": None}
    case = {"member": member, "method": "patch_plate", "repair": PATCH}
    result, _ = result_of(calc("--json", **case))
    assert (result["passes"], result["unsettled"]) == (True, ["bending", "shear"])
    assert result["elements"][0]["further_designs"][0]["missing"] == ["section_loss_pct"]
    assert "NOT SHOWN" in calc(**case).stdout


def test_longer_welds_do_not_pass_a_tie_that_is_too_weak(calc):
    tie = {"element": "truss_member", "material": "steel", "profile": "2L100x8", "steel": "C245"}
    member = tie | {"n_kn": -900, "weld_leg_mm": 8, "weld_length_mm": 200, "load_ratio": 0.1}
    welds = {"weld_leg_mm": 8, "weld_length_mm": 340}
    result, _ = result_of(calc("--json", member=member, method="weld_extension", repair=welds))
    assert (result["passes"], result["unsettled"]) == (False, ["tension"])
    [tension] = result["elements"][0]["further_designs"]
    assert tension["utilisation"] == pytest.approx(900e3 / (0.9 * 235 * 3120), rel=1e-3)


@pytest.mark.parametrize("method", ["shear_jacket", "external_stirrups", "prestressed_stirrups"])
@pytest.mark.parametrize(("moment", "enough"), [(640, False), (500, True)])
def test_a_shear_repair_does_not_pass_a_beam_that_is_short_in_bending(calc, method, moment, enough):
    # 2281·0.83·355 = 672 kN at a lever of about 0.8 m is 540 kN·m.
    member = MEMBER | {"m_knm": moment, "q_kn": 400, "stirrups": "2d8@200"}
    result, design = result_of(calc("--json", member=member, method=method))
    assert (design["status"] == "sized" and not result["unsettled"]) == enough


def test_stirrups_are_sized_on_a_beam_that_is_short_in_bending_too(calc):
    member = MEMBER | {"stirrups": "2d8@200", "q_kn": 450}
    result, design = result_of(calc("--json", member=member, method="external_stirrups"))
    assert (design["method"], design["status"]) == ("external_stirrups", "sized")
    assert result["unsettled"] == ["bending"]
    again = {"member": member, "method": "external_stirrups", "repair": design["parameters"]}
    assert result_of(calc("--json", **again))[0]["passes"] is False
