"""From a farm to the numbers that its controller runs on."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.builtin_turbines import nrel_5mw
from windmpc.design.farm.description import Farm
from windmpc.design.farm.grid_table import GridSettings
from windmpc.design.interface import constants as tuning
from windmpc.design.interface.config import Config, FarmConfig, PaperConfig
from windmpc.design.interface.signals import Rejected
from windmpc.design.models.ambiguity import firm_factors, margin_factor, margin_factors
from windmpc.design.models.linearisation import linearise
from windmpc.design.models.turbine import TorqueLoop, Turbine
from windmpc.design.models.wake import USUAL_DEPTHS
from windmpc.design.offline import defaults, wind_models
from windmpc.design.offline.tolerance import tolerance

_NO_RAMP = 1000.0  # of rated power a second
_PAPER_TUNING = {
    "thrust_weight": defaults.PUBLISHED_THRUST_WEIGHT,
    "shaft_weight": defaults.PUBLISHED_SHAFT_WEIGHT,
}

_C = TypeVar("_C", bound=Config)

_ON_ACTUAL = {None: -1.0, "rated": 0.0, "actual": 1.0}


def configure(farm: Farm) -> Config:
    """Design the controller."""
    if farm.controller.mode == "paper" and farm.grid is not None:
        raise InputError(f'{farm.name}: paper mode has no [grid] functions; set mode = "farm"')
    if farm.controller.mode == "paper" and farm.other_types:
        raise InputError(f'{farm.name}: paper mode has one type of turbine; set mode = "farm"')
    if farm.controller.mode == "paper":
        return _paper(farm)
    first, *others = (_farm(farm, turbine) for turbine in farm.types)
    return replace(first, other_types=tuple(others))


def _shared(farm: Farm, turbine: Turbine, tuned: dict[str, float]) -> dict[str, Any]:
    """`tuned` holds the mode's defaults, which the farm file's weights replace."""
    settings, published = farm.controller, nrel_5mw()
    # Mark and Liu scale the loads of the NREL 5 MW turbine; other turbines follow by their size.
    size = turbine.swept_pressure / published.swept_pressure
    torque = (turbine.rated_power / turbine.rated_rotor_speed) / (
        published.rated_power / published.rated_rotor_speed
    )
    return {
        "input_weight": settings.input_weight,
        **tuned | settings.model_dump(include={"thrust_weight", "shaft_weight"}, exclude_none=True),
        "thrust_scale": defaults.PUBLISHED_THRUST_SCALE * size,
        "shaft_scale": defaults.PUBLISHED_SHAFT_SCALE * torque,
        "margin_factor": margin_factor(settings.probability, settings.margin),
        "accuracy": tolerance(farm) / 2,
        "max_iterations": settings.max_iterations,
        "rated_power": turbine.rated_power,
        "rated_speed": turbine.rated_speed,
        "gear_ratio": turbine.gear_ratio,
        "design_demand": farm.demand.nominal,
        "design_direction": farm.wind.direction,
    }


def _paper(farm: Farm) -> PaperConfig:
    turbine, rated = farm.turbine, farm.turbine.rated_power
    model = linearise(turbine, farm.wind.speed, farm.demand.nominal / farm.turbines)
    winds = wind_models.turbine_winds(farm)
    config = PaperConfig(
        **_shared(farm, turbine, _PAPER_TUNING),
        power_scale=rated,
        frozen_steps=0,
        design_wind=model.wind,
        design_pitch=model.state[0],
        band=defaults.PUBLISHED_BAND * rated,
        cubic_power=turbine.efficiency * turbine.swept_pressure * turbine.rotor.best[1],
        blend_weight=defaults.PUBLISHED_BLEND_WEIGHT,
        a=model.a,
        b=model.b * rated,
        e=model.e,
        c=model.c,
        d=model.d * rated,
        f=model.f,
        mean_wind=np.array([wind.mean for wind in winds]),
        wind_model=np.round([wind_models.coefficients(wind, farm) for wind in winds], 4),
    )
    return _rounded(config)


def _farm(farm: Farm, turbine: Turbine) -> FarmConfig:
    """With this turbine as the first type."""
    settings, rotor = farm.controller, turbine.rotor
    ratios = np.linspace(rotor.tip_speed_ratio[0], rotor.tip_speed_ratio[-1], tuning.ROTOR_RATIOS)
    pitches = np.linspace(
        max(rotor.pitch[0], -5.0), min(rotor.pitch[-1], 45.0), tuning.ROTOR_PITCHES
    )
    ramp, site = settings.ramp_mw_per_s, farm.site_of(turbine)
    share = farm.demand.nominal / (farm.rating / turbine.rated_power)
    winds, loop = _schedule_winds(), turbine.torque_loop or TorqueLoop(0, 0, 0)
    kappa = settings.design_kappa(wind_models.RECORD_SAMPLES)
    short = turbine.available_power(winds) < turbine.most_power(winds)
    storm = turbine.storm or (turbine.cut_out, 0.0)
    tuned = _tuning(turbine)
    tuned["wake_weight"] = defaults.WAKE_WEIGHT * settings.wake_weight
    tuned["move_weight"] *= settings.move_weight
    config = FarmConfig(
        **_shared(farm, turbine, tuned),
        frozen_steps=settings.frozen_steps,
        design_wind=farm.wind.speed,
        design_pitch=float(turbine.steady_state(max(farm.wind.speed, 1.0), share)[1]),
        power_scale=defaults.POWER_SCALE * turbine.rated_power,
        wind_drift=defaults.WIND_DRIFT,
        overdraw=defaults.OVERDRAW,
        hold_margin=defaults.HOLD_MARGIN,
        trim_gain=defaults.TRIM_GAIN,
        ramp=turbine.rated_power if ramp is None else min(ramp * 1e6, turbine.rated_power),
        min_power=settings.min_power_mw * 1e6,
        wake_preview=0.0,
        deep_wakes=0.0,
        design_intensity=farm.wind.turbulence_intensity,
        rotor_radius=turbine.rotor_radius,
        swept_pressure=turbine.swept_pressure,
        best_cp=rotor.best[1],
        efficiency=turbine.efficiency,
        inertia=turbine.inertia,
        rotor_inertia=turbine.rotor_inertia,
        filter_corner=turbine.filter_corner,
        pitch_kp=np.degrees(turbine.pitch_kp),
        pitch_ki=np.degrees(turbine.pitch_ki),
        pitch_halving=turbine.pitch_halving,
        torque_gain=turbine.torque_gain,
        torque_ramp=np.array(turbine.torque_ramp),
        cut_in=turbine.cut_in,
        cut_out=turbine.cut_out,
        x=farm.x - farm.x[0],
        y=farm.y - farm.y[0],
        wind_axes=_axes(wind_models.SCHEDULE_SPEEDS, wind_models.SCHEDULE_INTENSITIES),
        wind_models=np.round(wind_models.wind_schedule(farm), 4),
        rotor_axes=_axes(ratios, pitches),
        rotor_table=rotor.on_grid(ratios, pitches).round(6),
        pitch_rate=turbine.pitch_rate,
        anticipate=float(settings.anticipate),
        measurement_delay=site.measurement_delay,
        setpoint_delay=site.setpoint_delay,
        power_lag=site.power_lag,
        power_lag_down=-1.0 if site.power_lag_down is None else site.power_lag_down,
        turbine_ramp=site.turbine_ramp or _NO_RAMP,
        refresh=math.ceil(site.refresh),
        anemometer_noise=site.anemometer_noise + (loop.kp > 0) * defaults.ESTIMATED_WIND_NOISE,
        meter=float(site.meter),
        meter_delay=site.meter_delay,
        losses=-1.0 if site.losses is None else site.losses,
        available_caps=float(site.available == "limit"),
        missing=sum({Rejected[signal.upper()] for signal in site.missing}),
        revision=0.0,
        wind_table=_wind_table(turbine, _measured_share(farm, turbine)),
        rest_pitch=turbine.least_pitch(winds[(winds < turbine.cut_out) & short]).max(),
        min_speed=turbine.min_speed,
        best_speed=rotor.best[0] * turbine.gear_ratio / turbine.rotor_radius,
        torque_kp=loop.kp / turbine.rated_torque,
        torque_ki=loop.ki / turbine.rated_torque,
        torque_bias=loop.bias,
        **_grid(farm),
        margin_factors=np.array(margin_factors(settings.probability, settings.margin, kappa)),
        type_of=farm.fleet.type_of.astype(float),
        hub_height=turbine.height,
        hub_wind=farm.hub_wind(turbine),
        storm_start=storm[0],
        storm_slope=storm[1],
        model_error=defaults.SHEET_ERROR if turbine.rotor_is_guessed else defaults.TABLE_ERROR,
        **_calibration(farm),
    )
    return _rounded(config)


def _calibration(farm: Farm) -> dict[str, Any]:
    found = farm.calibration
    wakes, meter = (found.wakes, found.meter) if found else (None, None)
    gains, offsets, periods = farm.sensor_errors

    def seconds(count: float | Floats) -> Floats:
        return np.asarray(np.minimum(defaults.SECONDS_A_PERIOD * count, defaults.CALIBRATED_FOR))

    return {
        "anemometer_gains": gains,
        "pitch_offsets": offsets,
        "calibrated_for": seconds(periods),
        "wake_depths": np.array((wakes.far, wakes.near) if wakes else USUAL_DEPTHS),
        "wakes_known_for": float(seconds(wakes.periods if wakes else 0)),
        "own_use": meter.own_use if meter else 0.0,
    }


def _measured_share(farm: Farm, turbine: Turbine) -> Floats:
    """What this type's turbines gave over what its curve says, in the schedule's winds."""
    found = farm.calibration.turbines if farm.calibration else ()
    own = (
        each for each, k in zip(found, farm.fleet.type_of, strict=False) if farm.types[k] is turbine
    )
    wind, given, usual, count = (
        np.array([row for each in own for row in each.curve]).reshape(-1, 4).T
    )
    # A few periods, or a little power, move it little.
    near = count * np.maximum(1 - np.abs(_schedule_winds()[:, None] - wind), 0)
    prior = turbine.rated_power / 1e3 * (10 + 0.02 * near.sum(axis=1))
    return np.asarray(np.clip((near @ given + prior) / (near @ usual + prior), 0.7, 1.15))


def _tuning(turbine: Turbine) -> dict[str, float]:
    """One for every turbine and link. A rigid turbine only lacks the bending and the inflow."""
    tuned = {name: float(getattr(defaults, name.upper())) for name in defaults.SEARCHED}
    # A larger rotor is slower, so a move of power is more sudden to it, and it swings for longer.
    size = turbine.rotor_radius / nrel_5mw().rotor_radius
    tuned["move_weight"] *= size**2
    tuned["damping"] /= size
    tuned["sway"] *= turbine.aeroelastic * turbine.rotor_radius
    tuned["inflow_lag"] *= turbine.aeroelastic * turbine.rated_rotor_speed * turbine.rotor_radius
    tuned["inflow_time"] = max(tuned["inflow_time"] * turbine.inflow_time, 1.0)
    return tuned


def _schedule_winds() -> Floats:
    return tuning.SCHEDULE_STEP * np.arange(tuning.SCHEDULE_ROWS, dtype=float)


def _wind_table(turbine: Turbine, measured: Floats) -> Floats:
    winds = _schedule_winds()
    shares = turbine.power_share(winds) * measured
    return np.column_stack([turbine.least_pitch(winds), shares, _released_ct(turbine)]).round(4)


@lru_cache(maxsize=16)
def _released_ct(turbine: Turbine) -> Floats:
    running = np.clip(_schedule_winds(), turbine.cut_in, turbine.cut_out)
    speed, pitch = turbine.steady_state(running, turbine.most_power(running))
    return np.clip(turbine.thrust_coefficient(running, speed, pitch), 0, 1)


def _grid(farm: Farm) -> dict[str, Any]:
    grid, settings = farm.grid or GridSettings(), farm.controller
    under, over = grid.thresholds
    kind = grid.ambiguity if settings.margin == "robust" else settings.margin
    factors = firm_factors(
        settings.probability, kind, settings.design_kappa(wind_models.RECORD_SAMPLES)
    )
    return {
        "nominal_hz": grid.nominal_hz or 0.0,
        "over_hz": over,
        "under_hz": under,
        "droop": grid.droop,
        "droop_on_actual": _ON_ACTUAL[grid.droop_reference],
        "under_droop": grid.under_droop or 0.0,
        "under_droop_on_actual": _ON_ACTUAL[grid.under_droop_reference],
        "return_gradient": grid.return_gradient or 0.0,
        "return_time": grid.return_time,
        "sensitive_range": grid.sensitive_range or 0.0,
        "sensitive_dead_band": grid.sensitive_dead_band_hz,
        "sensitive_droop": grid.sensitive_droop,
        "gradient_up": grid.gradient or 0.0,
        "gradient_down": grid.gradient_down or grid.gradient or 0.0,
        "export_limit": -1.0 if grid.export_limit_mw is None else 1e6 * grid.export_limit_mw,
        "reads_reserve": float(farm.grid is not None),
        "reserve": 1e6 * grid.reserve_mw,
        "fallback_demand": -1.0 if grid.fallback_mw is None else 1e6 * grid.fallback_mw,
        "fallback_after": grid.fallback_after,
        "firm_time": grid.firm_time,
        "firm_factors": np.array(factors),
        "firm_misses": defaults.MISS_AIM * (1 - settings.probability),
    }


def _axes(rows: Floats, columns: Floats) -> Floats:
    return np.array([rows[0], rows[1] - rows[0], columns[0], columns[1] - columns[0]])


def _rounded(config: _C) -> _C:
    """Keep eight digits, so that a machine's last bits do not change the design's checksum."""
    changes: dict[str, Any] = {}
    for name, value, _ in config.members():
        short = np.array([float(f"{number:.8g}") + 0.0 for number in value.ravel().tolist()])
        changes[name] = short.reshape(value.shape) if value.shape else float(short[0])
    return replace(config, **changes)
