"""Thirteen ordinary situations in a farm's life, each of which a controller can get wrong.

All but the last are five turbines behind the links of the example `site`.
"""

from windmpc.simulation.lives.life import Life, Table

_ROW = {"x": [0, 400, 800, 1200, 1600], "y": [0, 0, 0, 0, 0]}
_SITE = {
    "measurement_delay": 1,
    "setpoint_delay": 1,
    "power_lag": 1.0,
    "turbine_ramp": 0.1,
    "refresh": 2,
    "anemometer_noise": 0.7,
    "meter": True,
    "available": "estimate",
}
_PLANT = {"anemometer_bias": 0.08, "rounding": True, "losses": 0.02, "wake_model": "dynamic"}


def _case(
    seconds: int,
    speed: float,
    *episodes: Table,
    mw: float = 25,
    intensity: float = 0.1,
    **tables: Table,
) -> Life:
    """`tables` add keys to those of the row."""
    usual: dict[str, Table] = {
        "farm": _ROW,
        "wind": {"speed": speed, "turbulence_intensity": intensity},
        "demand": {"power_mw": mw},
        "site": _SITE,
        "simulation": _PLANT | {"duration": seconds, "episodes": list(episodes)},
    }
    return Life(usual | {name: usual.get(name, {}) | keys for name, keys in tables.items()}, 0)


def _frequency(hertz: float, after: int = 300) -> Table:
    return {"frequency": [[after, 50], [after + 0.5, hertz]]}


CASES = {
    # The meter shows 10 kW of own use in a long stop. Then the farm is released under a limit.
    "own_use": _case(
        1000,
        15,
        {"kind": "demand", "start": 900, "value": 25},
        mw=0,
        grid={"export_limit_mw": 15},
        simulation={"own_use": 0.0004},
    ),
    "low_meter": _case(
        500,
        16,
        {"kind": "scaled", "signal": "meter", "start": 201, "value": 0.9},
        grid={"export_limit_mw": 15},
    ),
    # The turbines' minimum powers add up to more than the limit.
    "minimum_power": _case(200, 14, grid={"export_limit_mw": 2}, controller={"min_power_mw": 1}),
    # The order for a reserve jitters by a watt.
    "moving_reserve": _case(
        1500,
        11,
        {"kind": "reserve", "value": 2},
        {"kind": "jitter", "signal": "reserve", "value": 1e-6},
        intensity=0.12,
        grid={"gradient": 0.001667},
    ),
    "restart_in_event": _case(
        450,
        11,
        {"kind": "restart", "start": 400},
        grid={"nominal_hz": 50},
        simulation=_frequency(50.7),
    ),
    # The farm has fallen back to 2 MW, and its file's demand is 12 MW.
    "restart_without_demand": _case(
        400,
        12,
        {"kind": "demand", "value": 3},
        {"kind": "lost", "signal": "demand", "start": 100},
        {"kind": "restart", "start": 300},
        mw=12,
        grid={"fallback_mw": 2},
    ),
    # No turbine tells of its derating. Then sensitive mode cuts 0.4 MW.
    "derated": _case(
        330,
        16,
        {"kind": "derating", "value": 4.7},
        grid={"nominal_hz": 50, "sensitive_range": 0.1},
        simulation=_frequency(50.05),
    ),
    # The wind rises from 2 to 9 m/s in ten minutes.
    "calm_morning": _case(
        1200,
        12,
        {"kind": "wind", "end": 700, "ramp": 600, "value": 2},
        farm={"turbine": "nrel-5mw-rosco"},
        grid={"reserve_mw": 0.5},
        simulation={"weather": [[0, 9, 270]]},
    ),
    "released_reaction": _case(
        340, 7, grid={"nominal_hz": 50, "droop_reference": "actual"}, simulation=_frequency(50.7)
    ),
    "released_cut": _case(
        400,
        8,
        intensity=0.02,
        grid={"nominal_hz": 50, "sensitive_range": 0.1},
        simulation=_frequency(50.1),
    ),
    # Twice the rating is asked for, to mean all there is.
    "huge_demand": _case(
        360,
        8,
        mw=50,
        intensity=0.02,
        grid={"nominal_hz": 50, "sensitive_range": 0.02},
        simulation=_frequency(50.19),
    ),
    # Over-frequency cuts the target to 10 MW. Then the demand falls below that.
    "two_cuts": _case(
        200,
        14,
        {"kind": "demand", "start": 150, "value": 8},
        mw=15,
        grid={"nominal_hz": 50},
        simulation=_frequency(50.7, after=50),
    ),
    # A cold start in light wind, on an ideal link. Then the wind rises.
    "power_and_wind_only": Life(
        {
            "farm": {"x": [0, 630, 630], "y": [0, 0, 500]},
            "wind": {"speed": 10, "turbulence_intensity": 0.05},
            "demand": {"power_mw": 7.5},
            "controller": {"backend": "block"},
            "site": {"missing": ["pitch", "rotor_speed", "generator_speed"]},
            "simulation": {"weather": [[0, 7.5, 270], [150, 7.5, 270], [300, 10.5, 270]]},
        },
        0,
    ),
}
