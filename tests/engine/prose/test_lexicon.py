"""The tables of the lexicon agree with one another and with the survey's columns."""

from collections import defaultdict

import pytest

from shoreup.engine.base.columns import columns
from shoreup.engine.prose.lexicon import entries, groups, kinds, states, things


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_no_word_has_two_meanings(language):
    meanings = defaultdict(set)
    for part in ("things", "states"):
        for phrase, name in entries(language, part):
            meanings[phrase].add(name)
    assert {phrase: names for phrase, names in meanings.items() if len(names) > 1} == {}


def test_the_states_give_every_sign_and_no_other():
    entered = [entry for s in states().values() for entry in (*s.kinds.values(), *s.fire.values())]
    given = {kind for entry in entered for kind in entry.rstrip("?").split("+") if kind}
    given |= {group.harm for group in groups().values() if group.harm}
    assert given | {"through_crack", *kinds().reported_as} == set(columns()["signs"].options)


def test_a_state_is_keyed_by_known_things():
    keys = {key for state in states().values() for key in (*state.kinds, *state.fire)}
    assert keys <= {*things(), *groups(), "any"}
    assert {name for state in states().values() for name in state.absorbs} <= set(states())


def test_a_thing_names_known_choices():
    for thing in things().values():
        assert thing.element in (None, *columns()["element"].options)
        assert {thing.material, thing.usually} <= {None, *columns()["material"].options}
