import pytest

from shoreup import ShoreupError
from tests.surveys import BEAM, assess, project_file


def test_a_bad_lexicon_entry_names_the_project_file(tmp_path):
    with pytest.raises(ShoreupError, match=r"project\.yaml, lexicon: “fringe”"):
        assess(BEAM, project=project_file(tmp_path, "lexicon: {fringe: spaling}"))
