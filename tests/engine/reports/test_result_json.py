import json
from dataclasses import replace

from shoreup.engine.model.project import Project
from shoreup.engine.reports.publication import Publication
from tests.engine.reports.builders import outcome


def written(made):
    return json.loads(b"".join(Publication(made, "en").json_bytes()))


def test_half_a_surrogate_pair_and_a_huge_number_change_nothing_else():
    plain = outcome()
    odd = replace(plain, project=Project(name="shop \udcff", counts={"beam": 10**30}))
    expected = written(replace(plain, project=Project()))
    expected["project"] |= {"name": "shop \udcff", "counts": {"beam": 10**30}}
    assert written(odd) == expected
