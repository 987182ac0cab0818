"""Types and names in the farm file and in layouts."""

import pytest
import yaml

from windmpc import Farm, InputError

CURVE = [[3, 0], [4, 60], [6, 320], [8, 780], [10, 1440], [12, 1930], [14, 2000], [25, 2000]]
SMALL = f"[types.small]\npower_curve = {CURVE}\nrotor_diameter = 82\n"
THREE = "[demand]\npower_mw = 5\n[farm]\nx = [0, 900, 1800]\ny = [0, 0, 0]\n"
MIXED = 'types = ["small", "IEA_15MW", "small"]\n'


def test_each_position_has_its_type_and_each_type_its_links(write):
    links = "setpoint_delay = 4\n[site]\nsetpoint_delay = 1\n"
    farm = Farm.load(write("f.toml", f'{THREE}{MIXED}names = ["a", "<b>", "c"]\n{SMALL}{links}'))
    assert farm.fleet.rated_power.tolist() == [2e6, 15e6, 2e6] and farm.rating == 19e6
    assert [farm.site_of(turbine).setpoint_delay for turbine in farm.types] == [4, 1]
    assert farm.names == ("a", "<b>", "c")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f'types = ["small"]\n{SMALL}', "1 entries for 3 turbines"),
        (f'types = ["small", "smal", "small"]\n{SMALL}', "no turbine is called 'smal'"),
        (f'{MIXED}turbine = "nrel-5mw"\n{SMALL}', "not both"),
        (SMALL, "no turbine is of this type"),
        ('names = ["a", "A", "c"]\n', "'a' 2 times"),
        (f'{MIXED}{SMALL}[controller]\nmode = "paper"\n', "one type of turbine"),
    ],
)
def test_a_wrong_list_is_refused_with_its_cause(write, text, words):
    with pytest.raises(InputError, match=words):
        Farm.load(write("f.toml", THREE + text))


def test_a_ninth_type_is_refused(write):
    head = f"[demand]\npower_mw = 5\n[farm]\nx = {list(range(0, 4500, 500))}\ny = {[0] * 9}\n"
    names = [f"t{k}" for k in range(9)]
    tables = "".join(SMALL.replace("small", name) for name in names)
    with pytest.raises(InputError, match="9 types; the limit is 8"):
        Farm.load(write("f.toml", f"{head}types = {names}\n{tables}"))


def test_a_layout_brings_its_types_unless_the_farm_file_names_one(write):
    wind, kw = map(list, zip(*CURVE, strict=True))
    table = {"wind_speed": wind, "power": kw, "thrust_coefficient": [0.8] * len(kw)}
    own = {"turbine_type": "own", "rotor_diameter": 82, "hub_height": 70}
    types = ["nrel_5MW", own | {"power_thrust_table": table}]
    layout = {"layout_x": [0, 800], "layout_y": [0, 0], "turbine_type": types}
    write("floris.yaml", yaml.safe_dump({"farm": layout}))
    text = '[demand]\npower_mw = 5\n[farm]\nlayout = "floris.yaml"\n'
    fleet = Farm.load(write("f.toml", text)).fleet
    assert fleet.rated_power.tolist() == [5e6, 2e6] and fleet.hub_height[1] == 70
    assert Farm.load(write("f.toml", text + 'turbine = "nrel-5mw"\n')).rating == 10e6
