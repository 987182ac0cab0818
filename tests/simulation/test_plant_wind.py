"""The free wind against its spectrum and coherence, and the replay of a record."""

import numpy as np
import pytest
from scipy import signal, stats

from windmpc.design.errors import InputError
from windmpc.simulation.plant import Plant
from windmpc.simulation.weather import Weather
from windmpc.simulation.wind import BLOCK, FreeWind


def free_wind(farm, steps, seed=0):
    free = FreeWind(farm, Weather(farm, steps), np.random.default_rng(seed), start=0)
    speeds = np.empty((steps, farm.turbines))
    for k in range(steps):
        speeds[k] = free.speed
        free.advance()
    return speeds


@pytest.fixture(scope="module")
def winds(make_farm):
    """Turbines 0, 1 and 2 are in a row along the wind, and 3 is far to the side."""
    return free_wind(make_farm([0, 480, 960, 0], [0, 0, 0, 2000], intensity=0.1), 45_000)


def test_every_turbine_has_the_mean_the_intensity_and_the_kaimal_spectrum(winds):
    np.testing.assert_allclose(winds.mean(axis=0), 12.0, atol=0.03)
    np.testing.assert_allclose(winds.std(axis=0), 1.2, rtol=0.04)
    frequency, density = signal.welch(winds, nperseg=1024, axis=0)

    def above(f):  # the share of Kaimal's variance above a frequency
        return (1 + 6 * f * 340 / 12) ** (-2 / 3)

    total = above(0.5 / BLOCK) - above(0.5)
    for low, high in [(0.01, 0.03), (0.03, 0.1), (0.1, 0.25), (0.25, 0.5)]:
        band = density[(frequency >= low) & (frequency < high)].sum(axis=0) * frequency[1]
        np.testing.assert_allclose(band, 1.2**2 * (above(low) - above(high)) / total, rtol=0.1)


def test_large_eddies_arrive_one_travel_time_later_and_small_ones_do_not(winds):
    gusts = winds - 12.0
    frequency, cross = signal.csd(gusts[:, 0], gusts[:, 1], nperseg=1024)
    lag = -np.angle(cross[3:10]) / (2 * np.pi * frequency[3:10])  # periods of 2 to 6 minutes
    assert lag.mean() == pytest.approx(480 / 12, abs=2)
    frequency, coherence = signal.coherence(gusts[:, 0], gusts[:, 1], nperseg=512)
    assert coherence[1] > 0.6
    assert coherence[frequency > 0.2].mean() < 0.03
    assert abs(np.corrcoef(gusts[:, 0], gusts[:, 3])[0, 1]) < 0.08


def test_blocks_join_without_a_jump(winds):
    jumps = np.diff(winds, axis=0)
    assert jumps[BLOCK - 1 :: BLOCK].std() < 1.2 * jumps.std()


def test_gusts_fatten_the_tails_and_keep_the_variance(make_farm, winds):
    gusty = free_wind(make_farm(intensity=0.1, gusts=1), 45_000)[:, 0]
    assert stats.kurtosis(np.diff(winds[:, 0]), fisher=False) == pytest.approx(3, abs=0.15)
    assert stats.kurtosis(np.diff(gusty), fisher=False) == pytest.approx(9, abs=2)
    assert np.diff(gusty).std() == pytest.approx(np.diff(winds[:, 0]).std(), rel=0.05)
    assert gusty.std() == pytest.approx(1.2, rel=0.1)


def test_turbulence_factor_scales_the_same_wind(make_farm):
    normal = free_wind(make_farm([0, 400], intensity=0.1), 100)
    rough = free_wind(make_farm([0, 400], intensity=0.1, turbulence_factor=1.5), 100)
    np.testing.assert_allclose(rough - 12, 1.5 * (normal - 12), atol=1e-12)


def test_a_record_is_what_the_front_turbine_meets(make_farm):
    record = 9 + np.sin(np.arange(1000) / 20) + np.random.default_rng(0).normal(0, 0.3, 1000)
    plant, seen = Plant(make_farm([0, 400], record=record, duration=1000)), []
    for _ in range(1000):
        seen.append(plant.wind)
        plant.advance([1e6, 1e6])
    front, back = np.array(seen).T
    np.testing.assert_allclose(front, record, atol=1e-9)
    assert 7 < back.mean() < 9
    assert np.corrcoef(front[:-44], back[44:])[0, 1] > 0.5


def test_a_record_must_last_the_run_and_cannot_be_mixed_with_weather(make_farm):
    with pytest.raises(InputError, match=r"900 s but the wind record only 600 s.*duration"):
        Plant(make_farm(record=np.full(600, 9.0)))
    with pytest.raises(InputError, match=r"record and \[simulation\] weather"):
        Plant(make_farm(record=np.full(900, 9.0), weather=[[0, 9, 270]]))


@pytest.mark.parametrize("rows", [[[0, 9, 0], [0, 9, 0]], [[0, -1, 0]], [[0, 9]], [[0, 9, np.nan]]])
def test_bad_weather_is_refused(make_farm, rows):
    with pytest.raises(ValueError, match="weather"):
        make_farm(weather=rows)
