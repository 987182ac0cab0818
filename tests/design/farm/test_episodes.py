"""Episodes in a farm file: the forms that are read, and the errors for those that are not."""

import re

import pytest

from windmpc import Farm, InputError
from windmpc.design.farm.episode_table import Episode
from windmpc.simulation.loop import check_scenario

PAIR = "[farm]\nx = [0, 600]\ny = [0, 0]\n[demand]\npower_mw = 5\n"
HEAD = "[[simulation.episodes]]\n"


@pytest.fixture
def load(tmp_path):
    def read(text):
        (tmp_path / "farm.toml").write_text(PAIR + text)
        farm = Farm.load(tmp_path / "farm.toml")
        check_scenario(farm)
        return farm

    return read


@pytest.mark.parametrize(
    "text",
    [
        f'{HEAD}kind = "export_limit"\nvalue = 4\nstart = 60',
        f'{HEAD}Kind = "Export limit"\nVALUE = 4.0\nstart = 60.0',
        '[simulation]\nepisodes = [{kind = "export-limit", value = 4, start = 60}]',
    ],
)
def test_an_episode_is_read_as_people_write_it(load, text):
    assert load(text).simulation.episodes == (Episode(kind="export_limit", value=4, start=60),)


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ('kind = "tripp"', "line 9: [simulation.episodes] kind, item 2: should be 'demand', "),
        ('kind = "tripp"', "'trip', "),
        ('kind = "lost"; signal = "wnd"', "line 10: [simulation.episodes] signal, item 2: should"),
        ("start = 3", "line 8: [simulation.episodes] kind, item 2: is missing"),
        ('kind = "trip"; strat = 3', "did you mean 'start'?"),
        ('kind = "trip"; start = 9; end = 9', "item 2: an episode's end must come after its start"),
        ('kind = "trip"; value = 1', "this trip episode takes no value"),
        ('kind = "restart"; end = 5', "this restart episode takes no end"),
        ('kind = "lost"; signal = "demand"; turbine = 1', "takes no turbine"),
        ('kind = "ice"; value = 30', "needs a value from 0 to 1"),
        ('kind = "frozen"; signal = "demand"', "needs a signal: wind, pitch"),
        ('kind = "trip"; turbine = 3', "item 2: there is no turbine 3"),
        ('kind = "demand"; value = 9000', "9000 MW, but the farm has 10 MW; check its unit"),
        ('kind = "derating"; value = 4700', "4700 MW, but a turbine has 5 MW"),
        ('kind = "frequency"; value = 50', "it needs [grid] nominal_hz"),
        ('kind = "reserve"; value = 1', "it needs a [grid] table"),
        ('kind = "lost"; signal = "meter"', "it needs [site] meter"),
        ('kind = "lost"; signal = "pitch"; [site]; missing = ["pitch"]', "there is no pitch"),
        ('kind = "export_limit"; value = 1; [controller]; mode = "paper"', 'mode = "farm"'),
        ('kind = "trip"; [simulation]; plant = "fastfarm"', "only the built-in plant has episodes"),
    ],
)
def test_a_bad_episode_is_refused_with_its_cause(load, keys, complaint):
    with pytest.raises(InputError, match=re.escape(complaint)):
        load(f'{HEAD}kind = "restart"\n{HEAD}' + keys.replace("; ", "\n"))


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ('[simulation.episodes]\nkind = "trip"', "start each with [[simulation.episodes]]"),
        ('[simulation]\nepisodes = ["trip"]', "item 1: should be a table such as {key = value}"),
        ('[[episodes]]\nkind = "trip"', "it belongs under [simulation]"),
    ],
)
def test_episodes_in_the_wrong_form_are_refused_with_the_right_one(load, text, complaint):
    with pytest.raises(InputError, match=re.escape(complaint)):
        load(text)
