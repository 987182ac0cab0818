"""The judge, tried on a controller that breaks each promise in a known second."""

from dataclasses import replace

import numpy as np
import pytest

from windmpc import Controller, Farm, Status
from windmpc.design.interface.signals import Rejected
from windmpc.design.models.demand import Demand
from windmpc.simulation.baselines import baseline
from windmpc.simulation.judge.verdict import judge
from windmpc.simulation.loop import simulate

AT = 100  # the second from which the controller errs
RATED = np.full(5, 5e6)


class Erring(Controller):
    """Takes the members that `spoil` gives in place of its own, in the seconds of `when`."""

    def __init__(self, farm, spoil, when):
        super().__init__(farm)
        self.spoil, self.when, self.second = spoil, when, -1

    def step(self, **inputs):
        result, self.second = super().step(**inputs), self.second + 1
        return replace(result, **self.spoil(result)) if self.second in self.when else result


def farm_with(*episodes, mw=10, speed=15.0, seconds=150):
    """Ideal links, and a wind with little turbulence."""
    farm = Farm.load("row5").with_simulation(duration=seconds, episodes=episodes)
    wind = replace(farm.wind, speed=speed, turbulence_intensity=0.03)
    return replace(farm, wind=wind, demand=Demand.constant(mw * 1e6))


def broken(farm, spoil, number, when=range(AT, 1000)):
    """That promise's finding with the fault. Without the fault, the promise applies and is kept."""
    honest, erring = (
        judge(farm, simulate(farm, each), 0, Controller).findings[number - 1]
        for each in (Controller(farm), Erring(farm, spoil, when))
    )
    assert honest.judged and not honest.broken, str(honest)
    assert f"promise {number} " in str(erring) and f"first in second {erring.first}:" in str(erring)
    return erring


def test_a_target_that_is_a_kilowatt_off():
    finding = broken(farm_with(), lambda r: {"target": r.target + 1e3}, 1, when=[AT])
    assert (finding.first, finding.broken) == (AT, 1)


@pytest.mark.parametrize("live", [False, True])
def test_power_over_an_export_limit(live):
    limit = {"kind": "export_limit", "start": 20, "value": 8}
    farm = farm_with(limit) if live else farm_with().with_grid(export_limit_mw=8)
    finding = broken(farm, lambda r: {"setpoints": r.setpoints + 0.15e6}, 2, when=[AT])
    assert finding.first == AT and "under a limit of 8.00 MW" in finding.what


def test_power_off_its_target_under_optimal():
    """A miss of 1.1 MW takes the mean of ten seconds past 0.5 MW in its fifth."""

    def sag(_):
        return {"setpoints": np.full(5, 8.9e6 / 5), "status": Status.OPTIMAL, "limited": False}

    assert broken(farm_with(), sag, 3).first == AT + 4


def test_limited_is_no_excuse_with_wind_to_spare():
    def sag(_):
        return {"setpoints": np.full(5, 8.9e6 / 5), "status": Status.LIMITED, "limited": True}

    finding = broken(farm_with(seconds=180), sag, 3, when=range(130, 180))
    assert finding.first == 157 and "wind to spare" in finding.what


def test_a_flag_on_a_healthy_turbine():
    farm, flags = farm_with(), np.array([0, 0, Rejected.PITCH, 0, 0])
    run = simulate(farm, Erring(farm, lambda _: {"rejected": flags}, range(AT, AT + 7)))
    judgement = judge(farm, run)
    (finding,) = judgement.broken
    assert (finding.number, finding.first, judgement.false_flags) == (4, AT, 7)
    assert "turbine 3 is flagged PITCH" in finding.what and not judgement.missed_faults.broken


def test_a_fault_that_is_flagged_on_the_wrong_turbine():
    farm = farm_with({"kind": "lost", "signal": "wind", "turbine": 2, "start": AT})
    run = simulate(farm, Erring(farm, lambda r: {"rejected": np.roll(r.rejected, 1)}, range(150)))
    judgement = judge(farm, run)
    assert judgement.missed_faults.first == AT and judgement.false_flags == 50
    assert "not flagged at turbine 2" in judgement.missed_faults.what


def test_a_flag_that_never_clears():
    farm = farm_with({"kind": "lost", "signal": "wind", "turbine": 1, "start": 50, "end": 60})
    flags = np.array([Rejected.WIND, 0, 0, 0, 0])
    assert 90 <= broken(farm, lambda _: {"rejected": flags}, 4, when=range(50, 150)).first <= 100


def test_less_available_than_is_delivered():
    finding = broken(farm_with(), lambda _: {"available": 9e6}, 5, when=[AT])
    assert finding.first == AT and "`available` is 9.00 MW" in finding.what


def test_a_released_farm_that_wastes_a_hundredth():
    farm = farm_with(mw=25, speed=18, seconds=400)
    finding = broken(farm, lambda _: {"setpoints": 0.99 * RATED}, 5, when=range(400))
    assert finding.first == 399 and "99.0" in finding.what


def test_a_released_farm_that_is_slow_to_cut():
    farm = farm_with({"kind": "demand", "start": AT, "value": 10}, mw=25, speed=18)
    finding = broken(farm, lambda _: {"setpoints": RATED}, 5, when=range(AT, AT + 3))
    assert finding.first == AT + 2 and "has not reacted" in finding.what


def test_a_trip_that_is_never_forgotten():
    """The first window of 30 s that starts two minutes after the trip ends in second 169."""
    farm = farm_with({"kind": "trip", "turbine": 1, "start": 10, "end": 20}, seconds=200)
    finding = broken(farm, lambda r: {"available": 0.8 * r.available}, 6, when=range(10, 200))
    assert finding.first == 169 and "long after an episode, `available`" in finding.what


def test_a_restart_that_raises_the_power_while_the_demand_is_lost():
    lost = {"kind": "lost", "signal": "demand", "start": 50}
    farm = farm_with(lost, {"kind": "restart", "start": AT})
    finding = broken(farm, lambda _: {"target": 15e6}, 6)
    assert finding.first == AT and "the order that stood" in finding.what


def test_a_restart_that_repeats_a_cut():
    event = {"kind": "frequency", "start": 50, "value": 50.4}
    farm = farm_with(event, {"kind": "restart", "start": AT}).with_grid(nominal_hz=50)
    finding = broken(farm, lambda r: {"target": r.target - 2e6}, 6)
    assert finding.first == AT and "is cut to" in finding.what


def test_baselines_and_paper_mode_promise_nothing(paper):
    farm, paper = farm_with(seconds=10), paper.with_simulation(duration=10)
    for each, dispatcher in ((farm, baseline("pi", farm)), (paper, Controller(paper))):
        assert str(judge(each, simulate(each, dispatcher))) == "No promise applies to this run."
