"""The generator of lives, the shrinker, and the benchmarks that run them."""

import tomllib
from pathlib import Path

import pytest

from windmpc.benchmarks import judged_cases, lives
from windmpc.benchmarks.life_cases import CASES
from windmpc.design.farm.episode_table import Episode
from windmpc.design.farm.grid_table import GridSettings
from windmpc.design.readers.toml import choices
from windmpc.simulation.judge.finding import Finding
from windmpc.simulation.judge.verdict import NAMES, Judgement
from windmpc.simulation.lives.farms import SIZES, draw_life
from windmpc.simulation.lives.life import Life
from windmpc.simulation.lives.shrinking import MARGIN, shrink
from windmpc.simulation.loop import check_scenario

ROOT = Path(__file__).parents[2]


def test_a_seed_fixes_a_life():
    assert draw_life(3).text == draw_life(3).text
    assert len({str(draw_life(seed).tables) for seed in range(20)}) == 20
    assert {len(draw_life(seed, {2: 1, 12: 1}).tables["farm"]["x"]) for seed in range(20)} == {
        2,
        12,
    }


def test_lives_have_every_size_episode_and_grid_function():
    drawn = [draw_life(seed).tables for seed in range(600)]
    episodes = [episode for tables in drawn for episode in tables["simulation"]["episodes"]]
    for key in ("kind", "signal"):
        named = set(choices(Episode.model_fields[key].annotation))
        assert {episode[key] for episode in episodes if key in episode} == named
    assert {len(tables["farm"]["x"]) for tables in drawn} == set(SIZES)
    left_usual = {"over_hz", "under_hz", "sensitive_dead_band_hz", "sensitive_droop"}
    left_usual |= {"firm_time", "ambiguity"}
    keys = {key for tables in drawn for key in tables.get("grid", ())}
    assert keys >= set(GridSettings.model_fields) - left_usual
    speeds = [tables["wind"]["speed"] for tables in drawn]
    assert min(speeds) < 3 and max(speeds) > 25


def test_lives_are_farm_files_that_can_be_run():
    for seed in range(30):
        life = draw_life(seed)
        check_scenario(life.farm())
        assert tomllib.loads(life.text) == life.tables


def test_a_life_shrinks_to_what_its_failure_needs():
    drawn = draw_life(1, {12: 1}).tables
    trip = {"kind": "trip", "turbine": 8, "start": 300}
    others = [{"kind": "restart", "start": 5}, {"kind": "demand", "start": 900, "value": 1}]
    plant = drawn["simulation"] | {"episodes": [*others, trip]}
    tables = {"simulation": plant, "demand": {"steps": [[0, 24], [200, 12], [700, 36]]}}
    life = Life(drawn | tables | {"grid": {"export_limit_mw": 48, "gradient": 0.01}}, 1)
    before = life.text

    def first_break(simpler):
        farm = simpler.farm()
        trips = [each.start for each in farm.simulation.episodes if each.kind == "trip"]
        return trips[0] if trips and farm.turbines >= 3 and farm.grid.export_limit_mw else None

    short = shrink(life, first_break, SIZES).tables
    assert short["simulation"] == {"duration": 300 + MARGIN, "episodes": [trip | {"turbine": 2}]}
    assert (len(short["farm"]["x"]), short["site"]) == (3, {})
    assert (short["demand"], short["grid"]) == ({"power_mw": 3}, {"export_limit_mw": 12})
    assert life.text == before
    with pytest.raises(ValueError, match="does not fail"):
        shrink(life, lambda _: None, SIZES)


def lived(seed, broken=None, false_flags=0, missed=False):
    """Of 200,000 turbine-seconds. Whatever is broken is so from second 77."""

    def finding(number, is_broken):
        return Finding(number, NAMES[number - 1], 1000, *((1, 77, "why") if is_broken else ()))

    findings = [
        finding(k, k == broken or (k == 4 and (false_flags or missed))) for k in range(1, 7)
    ]
    return lives.Lived(seed, 200, 1000, Judgement(tuple(findings), false_flags, finding(4, missed)))


@pytest.mark.parametrize(
    ("keys", "status", "shown"),
    [
        ({"false_flags": 3}, 0, "0 broken; 3 false flags, 7.5e-06 a turbine-second"),
        ({"false_flags": 4}, 1, "| 4 flags | 2,000 | 0 |"),
        ({"missed": True}, 1, "| 4 flags | 2,000 | 1 | 6 (77) |"),
        ({"broken": 2}, 1, "| 2 export limit | 2,000 | 1 | 6 (77) |"),
    ],
)
def test_the_benchmark_counts_broken_lives_and_rates_false_flags(
    monkeypatch, capsys, keys, status, shown
):
    monkeypatch.setattr(
        lives, "live", lambda life: lived(life.seed, **keys if life.seed == 6 else {})
    )
    assert lives.main(["--first-seed", "5", "--lives", "2", "--jobs", "1"]) == status
    output = capsys.readouterr().out
    assert shown in output and "2 lives, 2,000 steps, 400,000 turbine-seconds" in output


def test_an_interrupted_benchmark_gives_its_figures_so_far(monkeypatch, capsys):
    def live(life):
        if life.seed == 3:
            raise KeyboardInterrupt
        return lived(life.seed)

    monkeypatch.setattr(lives, "live", live)
    assert lives.main(["--jobs", "1"]) == 130
    assert "3 lives, 3,000 steps" in capsys.readouterr().out


def test_the_benchmark_prints_a_shrunk_life_as_a_farm_file(monkeypatch, capsys):
    monkeypatch.setattr(lives, "live", lambda life: lived(life.seed, broken=2))
    assert lives.main(["--shrink", "4"]) == 0
    tables = tomllib.loads(capsys.readouterr().out)
    assert Life(tables, 4).farm().turbines == 1
    assert tables["simulation"] == {"duration": 77 + MARGIN, "episodes": []}
    with pytest.raises(SystemExit):
        lives.main(["--shrink", "4", "--promise", "3"])
    assert "breaks no such promise" in capsys.readouterr().err


def test_a_release_in_another_process_is_judged_as_in_this_one():
    life = CASES["restart_without_demand"]
    assert judged_cases.judged(life, str(ROOT)) == judged_cases.judged(life)


def test_a_release_that_cannot_be_run_is_named(tmp_path, capsys):
    for where, complaint in (
        (tmp_path, "not a checkout"),
        (tmp_path / "python", "does not answer"),
    ):
        with pytest.raises(SystemExit):
            judged_cases.main(["two_cuts", "--release", str(where)])
        assert complaint in capsys.readouterr().err


@pytest.mark.parametrize("first", range(0, 48, 12))
def test_a_sample_of_lives_keeps_every_promise(first):
    lived = [lives.live(draw_life(seed, {1: 2, 3: 3, 5: 5})) for seed in range(first, first + 12)]
    assert [line for each in lived for line in each.lines()] == []
    assert all(sum(each.judgement.findings[k].judged for each in lived) for k in range(6))


HARD_LIVES = {
    "no anemometer, and a restart in light wind": 5930,
    "no anemometer, and a fast rotor that spills": 301684,
    "km/h that no speed can show": 200763,
    "km/h that begin at zero power": 307885,
    "a lost power under a stuck turbine": 304331,
    "a meter that freezes before the losses are learnt": 309241,
    "a meter that drifts low just after a restart": 309211,
    "a high meter beside a turbine that has failed": 308176,
    "a frozen pitch behind a slow link": 307471,
    "a frozen speed in a lull": 314717,
    "a derating to nothing in light wind": 201370,
    "turbines that fall faster than the site says": 300948,
    "a released farm with a slow ramp": 305132,
    "a restart at zero power in over-frequency": 315736,
    "a miss just after the start": 315809,
    "a stuck turbine whose power turns to kW": 1002153,
    "a frozen link that winds up a bias": 1009788,
    "a meter that reads high at a restart": 1008437,
    "a noisy anemometer at the edge of the rotor table": 1003421,
}


@pytest.mark.parametrize("seed", HARD_LIVES.values(), ids=HARD_LIVES)
def test_a_hard_life_keeps_every_promise(seed):
    life = draw_life(seed, one_type=True)
    life.tables["simulation"]["flexible"] = False  # the plant on which each was found
    lived = lives.live(life)
    assert lived.lines() == []
    assert any(finding.judged for finding in lived.judgement.findings)


@pytest.mark.parametrize("seed", [3100301, 3100476])
def test_power_moves_to_the_turbines_with_wind_under_an_export_limit_and_uneven_lags(seed):
    life = draw_life(seed)
    assert "export_limit_mw" in life.tables["grid"] and "power_lag_down" in life.tables["site"]
    assert lives.live(life).lines() == []


def test_a_restart_at_a_tiny_power_does_not_raise_the_target():
    life = draw_life(1006395)
    life.tables["simulation"]["flexible"] = False
    assert lives.live(life).failures == []
