"""The controller on turbines that bend, and whose inflow lags."""

from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from windmpc import Controller, Farm, Status
from windmpc.design.farm.builtin_turbines import iea_15mw, nrel_5mw, nrel_5mw_rosco
from windmpc.design.models.demand import Demand
from windmpc.design.offline.farm_to_config import configure
from windmpc.design.reference.governor import Governor
from windmpc.design.reference.model import linearise, run
from windmpc.design.reference.wakes import Wakes
from windmpc.simulation.loop import simulate
from windmpc.simulation.plant import Plant


def farm_of(turbine, link="site", aeroelastic=True):
    return replace(Farm.load(link), turbine=replace(turbine, aeroelastic=aeroelastic))


def governor_at(config, settled):
    governor = Governor(replace(config, x=settled))
    governor.settled = settled
    return governor


def forecast_error(aeroelastic):
    """Of OpenFAST's pitch three seconds ahead, which is how far the site's links reach."""
    table = np.loadtxt(Path(__file__).with_name("flexible_swing.csv"), delimiter=",").T
    config = configure(farm_of(nrel_5mw_rosco(), aeroelastic=aeroelastic))
    (wind, power, pitch), starts = table[:3], np.arange(8, table.shape[1] - 3)
    governor = governor_at(config, np.array([pitch[k - 5 : k + 1].mean() for k in starts]))
    state = table[2:, starts]
    for k in (1, 2, 3):
        state, _ = run(config, state, governor, wind[starts + k], power[starts + k] / 5, True)
    return np.std(state[0] - pitch[starts + 3]) / np.std(pitch)


def test_the_model_foresees_the_swing_of_openfasts_flexible_turbine():
    assert forecast_error(aeroelastic=True) < 0.6
    assert forecast_error(aeroelastic=False) > 1  # worse than no forecast


def test_bending_takes_the_damping_out_of_the_linear_model_and_the_inflow_quickens_it():
    turbine, one = nrel_5mw_rosco(), np.ones(1)
    config = configure(farm_of(turbine))
    speed, pitch = turbine.steady_state(10.5 * one, 3e6)

    def pole(**changes):
        state = np.array([pitch, speed, 97 * speed])
        model = linearise(replace(config, **changes), state, 0 * one, 0.6 * one, 10.5 * one)
        return max(np.log(np.linalg.eigvals(model.change[0, :, :3])), key=np.imag)

    both = pole()
    assert both.imag == pytest.approx(2 * np.pi * 0.175, rel=0.15)  # FAST.Farm's swing
    assert pole(inflow_lag=0).imag < 0.8 * both.imag
    assert pole(sway=0).real < both.real - 0.15


def test_a_deep_wake_is_priced_by_what_the_next_rotor_loses_per_watt():
    farm = replace(farm_of(nrel_5mw_rosco()), x=np.array([0.0, 630, 1260]), y=np.zeros(3))
    wakes, wind = Wakes(configure(farm)), np.array([9.5, 8, 8])
    readings = SimpleNamespace(direction=270, running=np.ones(3, bool))
    wakes.follow_wakes(readings, SimpleNamespace(mean_wind=wind), 0)
    near, far = 0.5 / (1 + 10 / 4), 0.5 / (1 + 20 / 4)  # FOWLTY's deficits per Ct
    first, second = farm.turbine.available_power(wind[:2]) / 5e6 + 0.1
    assert wakes.cost == pytest.approx([(near + far**3 / near**2) * second / first, near, 0], 0.01)


@pytest.mark.parametrize(
    ("turbine", "link"), [(nrel_5mw, "regulation"), (iea_15mw, "site")], ids=["curve", "15 MW"]
)
def test_the_reference_agrees_through_a_trip_and_a_storm(turbine, link):
    farm = farm_of(turbine(), link)
    farm = replace(farm, demand=Demand.constant(3.5 * farm.turbine.rated_power))
    farm = farm.with_simulation(duration=90, weather=((40, 12, 270), (55, 29, 300)))
    plant, ours, reference = Plant(farm, 21), Controller(farm), Controller(farm, solver="reference")
    for k in range(plant.steps):
        inputs = plant.measure() | {"online": np.arange(5) != (1 if 15 <= k < 25 else -1)}
        result, expected = ours.step(**inputs), reference.step(**inputs)
        assert result.status == expected.status != Status.FALLBACK, k
        assert abs(result.setpoints - expected.setpoints).max() <= 2e-4 * farm.turbine.rated_power
        plant.advance(result.setpoints)


def test_an_overdraft_is_marked_as_limited_when_it_could_miss_the_demand():
    farm = replace(farm_of(nrel_5mw_rosco(), "regulation"), demand=Demand.constant(15e6))
    runs = [simulate(farm.with_simulation(duration=300), Controller(farm), s) for s in (20, 21, 22)]
    missed = abs(np.array([r.delivered for r in runs]) - 15e6) > 0.01 * 15e6 + 0.003 * 25e6
    good = np.array([r.status for r in runs]) == Status.OPTIMAL
    assert good.mean() > 0.2 and missed[good].mean() < 0.05 < missed[~good].mean()
