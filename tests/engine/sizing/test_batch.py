"""Members that are sized together, with what they share, get the answers that they get alone."""

import gc
import pickle

from benchmarks.district import district, to_size, write_csv
from shoreup.engine.members.case import Case
from shoreup.engine.model.project import Project
from shoreup.engine.runs.pipeline import Options, Pipeline
from shoreup.engine.sizing.search import lightest
from shoreup.engine.survey.reading import read_survey
from tests.surveys import BEAM, assess, project_file, row


def examined(folder, rows):
    pipeline = Pipeline(Project(), Options(workers=1))
    survey = read_survey(write_csv(rows, folder / "survey.csv"), Project())
    return pipeline, survey, pipeline.examine(survey)


def test_company_changes_no_answer(tmp_path):
    pipeline, _, members = examined(tmp_path, to_size(30))
    alone = [pipeline.size([member])[0] for member in reversed(members)]
    assert pipeline.size(members) == alone[::-1]


def test_a_changed_factor_is_not_hidden_by_an_earlier_run(tmp_path):
    def least_thickness(**options):
        [column] = assess(to_size(2)[1], **options)["elements"]
        [cage] = (d for d in column["alternatives"] if d["method"] == "steel_cage")
        [check] = (check for check in cage["checks"] if check["id"] == "batten_thickness")
        return check["ratio"] * cage["parameters"]["batten_thickness_mm"]

    usual = least_thickness()
    project = project_file(tmp_path, "design: {factors: {batten_least_thickness: 3}}")
    assert least_thickness(project=project) == 3 != usual


def test_sizing_leaves_no_member_for_the_collector(tmp_path):
    pipeline, _, members = examined(tmp_path, to_size(10) + district(60))
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        pipeline.size(members)
        gc.collect()
        # Cases of other tests may be dropped from the caches meanwhile.
        left = {id(found.element) for found in gc.garbage if isinstance(found, Case)}
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
    assert gc.isenabled()
    assert left.isdisjoint(id(member.element) for member in members)


def test_a_design_keeps_its_drawings_after_a_trip_from_a_worker(tmp_path):
    twins = [BEAM | {"id": name, "rebar_rupture_pct": 17} for name in ("B1", "B2")]
    pipeline, survey, members = examined(tmp_path, twins)
    courses = pickle.loads(pickle.dumps(pipeline.size(members)))
    first, second = pipeline.conclude(survey, members, courses).elements
    case = Case(members[0].element, members[0].grading, Project().design)
    direct = lightest(first.design.method, case).written()
    assert first.design is first.course[0] is second.design
    assert first.design.sketches == direct.sketches != ()
    assert len(first.design.diagram.curves) == 3


def test_two_equal_tears_are_not_taken_for_one():
    torn = row("A", "beam", "steel", profile="I30", steel="C255", span_mm=6000, m_knm=95)
    torn |= {"load_ratio": 0.2, "steel_damage": "tear", "section_loss_pct": 20, "hole_mm": 150}
    once, twice = assess(torn, torn | {"id": "B"}, torn | {"id": "B"})["elements"]
    assert "cover_plates" not in once["course"]
    assert "cover_plates" in twice["course"]
