"""A turbine's physical data and its static laws."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from windmpc.design.arrays import Floats
from windmpc.design.models.data_sheet import Curves

USUAL_HEIGHT = 1.43  # rotor radii, of a hub


@dataclass(frozen=True, eq=False)
class RotorTable:
    """Power and thrust coefficients, shape (tip-speed ratios, pitch angles in degrees)."""

    tip_speed_ratio: Floats
    pitch: Floats
    cp: Floats
    ct: Floats

    @cached_property
    def _splines(self) -> tuple[Any, Any]:
        from scipy.interpolate import RectBivariateSpline

        axes = self.tip_speed_ratio, self.pitch
        return RectBivariateSpline(*axes, self.cp), RectBivariateSpline(*axes, self.ct)

    def coefficients(self, tip_speed_ratio: ArrayLike, pitch: ArrayLike) -> tuple[Floats, Floats]:
        """(Cp, Ct) from bicubic splines; beyond the table, the value at its edge."""
        ratio, angle = self._within(tip_speed_ratio, pitch)
        power, thrust = self._splines
        return power.ev(ratio, angle), thrust.ev(ratio, angle)

    def power_coefficient(self, tip_speed_ratio: ArrayLike, pitch: ArrayLike) -> Floats:
        """The first of `coefficients`."""
        return np.asarray(self._splines[0].ev(*self._within(tip_speed_ratio, pitch)))

    def on_grid(self, tip_speed_ratios: Floats, pitches: Floats) -> Floats:
        """`coefficients` for two rising axes, shape (ratios, pitches, 2)."""
        axes = self._within(tip_speed_ratios, pitches)
        return np.stack([spline(*axes) for spline in self._splines], axis=-1)

    def _within(self, tip_speed_ratio: ArrayLike, pitch: ArrayLike) -> tuple[Floats, Floats]:
        ratios, pitches = self.tip_speed_ratio, self.pitch
        return (
            np.minimum(np.maximum(tip_speed_ratio, ratios[0]), ratios[-1]),
            np.minimum(np.maximum(pitch, pitches[0]), pitches[-1]),
        )

    @cached_property
    def best(self) -> tuple[float, float]:
        """(tip-speed ratio, Cp) of the highest Cp at fine pitch (0°)."""
        ratios = np.linspace(self.tip_speed_ratio[0], self.tip_speed_ratio[-1], 501)
        cp, _ = self.coefficients(ratios, 0.0)
        return float(ratios[cp.argmax()]), float(cp.max())


@dataclass(frozen=True)
class TorqueLoop:
    """A PI loop on the generator's speed, in place of the torque curve, as ROSCO has it.

    Its reference is the speed of the best tip-speed ratio, less `bias` for each degree of pitch
    beyond the least. The set-point caps its torque and its integral, so after a step up the
    integral has to climb.
    """

    kp: float  # N·m per rad/s
    ki: float  # N·m per rad
    bias: float  # rad/s per degree


@dataclass(frozen=True, eq=False)
class Turbine:
    """A variable-speed, pitch-regulated turbine with a rigid drive train. SI units."""

    name: str
    rated_power: float  # W, electrical
    rotor_radius: float
    air_density: float
    gear_ratio: float
    efficiency: float  # of the generator
    rotor_inertia: float
    generator_inertia: float  # about the generator's own shaft
    rated_speed: float  # rad/s, of the generator
    filter_corner: float  # rad/s, of the generator speed's low-pass filter
    pitch_kp: float  # rad per rad/s of generator speed, at 0°
    pitch_ki: float  # rad per rad, at 0°
    pitch_halving: float  # degrees of pitch at which both gains have halved
    pitch_rate: float  # degrees per second
    torque_gain: float  # N·m per (rad/s)², below rated
    max_torque: float  # N·m, of the generator
    cut_in: float
    cut_out: float
    rotor: RotorTable
    min_pitch: tuple[tuple[float, float], ...] = ()  # rows of (wind, degrees)
    min_speed: float = 0.0  # rad/s, of the generator
    torque_loop: TorqueLoop | None = None
    aeroelastic: bool = True  # whether it bends under its thrust, and its inflow lags
    hub_height: float | None = None
    storm: tuple[float, float] | None = None  # derated from this wind on, by this share per m/s
    site: tuple[tuple[str, float], ...] = ()  # the keys of `[site]` in which it differs
    sheet: Curves | None = None
    rotor_is_guessed: bool = False  # then the sheet, and not the rotor, says what the wind gives
    guessed: tuple[str, ...] = ()  # in words
    unread: tuple[str, ...] = ()  # signals that mean nothing without a figure that was guessed

    @property
    def height(self) -> float:
        return self.hub_height or USUAL_HEIGHT * self.rotor_radius

    @property
    def inertia(self) -> float:
        """J = J_r + G²·J_g, about the main shaft."""
        return self.rotor_inertia + self.gear_ratio**2 * self.generator_inertia

    @property
    def inflow_time(self) -> float:
        """Seconds in which the inflow settles: about what rated wind needs for one radius."""
        return max(self.rotor_radius / 14, 1.0)

    @property
    def rated_rotor_speed(self) -> float:
        return self.rated_speed / self.gear_ratio

    @property
    def rated_torque(self) -> float:
        """N·m, of the generator."""
        return self.rated_power / (self.efficiency * self.rated_speed)

    @property
    def swept_pressure(self) -> float:
        """½ρπR²: thrust is this times w²·Ct, and power this times w³·Cp."""
        return 0.5 * self.air_density * np.pi * self.rotor_radius**2

    @property
    def torque_ramp(self) -> tuple[float, float]:
        """(speed at zero torque, slope) of the line that reaches rated power at 99 % speed.

        Its slip is 10 %, as in the NREL 5 MW definition.
        """
        top = 0.99 * self.rated_speed
        start = top / 1.1
        return start, self.rated_power / (self.efficiency * top) / (top - start)

    def torque_curve(self, generator_speed: ArrayLike) -> Floats:
        """The most generator torque that the turbine applies while at fine pitch."""
        speed = np.asarray(generator_speed, float)
        start, slope = self.torque_ramp
        curve = np.maximum(self.torque_gain * speed**2, slope * (speed - start))
        most = np.minimum(np.maximum(slope * (speed - self.min_speed), 0), self.max_torque)
        return np.asarray(np.minimum(curve, most))

    @property
    def pitch_schedule(self) -> Floats:
        """A row of wind speeds, and one of the least pitch in them."""
        return np.array(self.min_pitch or [(0.0, 0.0)], float).T.copy()

    def least_pitch(self, wind: ArrayLike) -> Floats:
        """Degrees. Beyond the rows of `min_pitch`, the nearest one holds."""
        winds, pitches = self.pitch_schedule
        return np.asarray(np.interp(np.asarray(wind, float), winds, pitches))

    @cached_property
    def power_shares(self) -> Floats:
        """A row of wind speeds, and one of the `power_share` in them."""
        wind = np.arange(1, 1001) / 20
        if self.sheet and self.rotor_is_guessed:
            within = np.minimum(wind, self.sheet.rated_wind)
            best = self.efficiency * self.swept_pressure * self.rotor.best[1] * within**3
            share = np.minimum(self.sheet.power_at(within) / best, 1)
            # A rounded knee says nothing of how much a strong wind has to spare.
            beyond = np.minimum(5 * (wind / within - 1), 1)
            return np.array([wind, share + beyond * (1 - share)])
        to_ratio = self.rotor_radius / self.gear_ratio / wind
        free = np.minimum(self.rotor.best[0], self.rated_speed * to_ratio)
        held = np.maximum(free, self.min_speed * to_ratio)
        left, _ = self.rotor.coefficients(held, self.least_pitch(wind))
        whole, _ = self.rotor.coefficients(free, 0.0)
        return np.array([wind, np.clip(np.maximum(left, 1e-9) / np.maximum(whole, 1e-9), 0, 1)])

    def power_share(self, wind: ArrayLike) -> Floats:
        """What the least pitch and the least speed leave of the wind's power."""
        shares = self.power_shares
        return np.asarray(np.interp(np.asarray(wind, float), shares[0], shares[1]))

    def aerodynamics(
        self, wind: ArrayLike, rotor_speed: ArrayLike, pitch: ArrayLike
    ) -> tuple[Floats, Floats]:
        """(torque, thrust) of the rotor, for wind and rotor speed above zero."""
        w, speed = np.asarray(wind, float), np.asarray(rotor_speed, float)
        cp, ct = self.rotor.coefficients(speed * self.rotor_radius / w, pitch)
        return self.swept_pressure * w**3 * cp / speed, self.swept_pressure * w**2 * ct

    def available_power(self, wind: ArrayLike) -> Floats:
        """Electrical power at the best Cp that is allowed, at most rated; zero while stopped."""
        w = np.asarray(wind, float)
        power = self.efficiency * self.swept_pressure * self.rotor.best[1] * w**3
        running = (w >= self.cut_in) & (w <= self.cut_out)
        return np.where(running, np.minimum(power * self.power_share(w), self.most_power(w)), 0.0)

    def thrust_coefficient(self, wind: Floats, rotor_speed: ArrayLike, pitch: ArrayLike) -> Floats:
        return self.aerodynamics(wind, rotor_speed, pitch)[1] / (self.swept_pressure * wind**2)

    def most_power(self, wind: Floats) -> Floats | float:
        """Rated power, but in a storm."""
        if self.storm is None:
            return self.rated_power
        return self.rated_power * np.clip(1 - self.storm[1] * (wind - self.storm[0]), 0, 1)

    def steady_power(self, wind: Floats) -> Floats:
        """What it settles at in a steady wind between cut-in and cut-out, if nothing limits it."""
        speed, pitch = self.steady_state(wind, self.most_power(wind))
        torque, _ = self.aerodynamics(wind, speed, pitch)
        return np.clip(self.efficiency * torque * speed, 0, self.most_power(wind))

    def steady_state(self, wind: ArrayLike, setpoint: ArrayLike) -> tuple[Floats, Floats]:
        """(rotor speed, pitch) at which the turbine settles in a steady wind above zero.

        With wind to spare, pitch holds rated speed. Otherwise the blades rest at their least
        pitch, and the rotor slows until its torque meets the generator's.
        """
        w, power = np.broadcast_arrays(np.asarray(wind, float), np.asarray(setpoint, float))
        rated = np.full(w.shape, self.rated_rotor_speed)
        wind_power = self.swept_pressure * w**3

        def surplus(speed: Floats, pitch: Floats, capped: bool) -> Floats:
            torque = power / (self.efficiency * self.gear_ratio * speed)
            if capped:
                torque = np.minimum(torque, self.torque_curve(self.gear_ratio * speed))
            cp = self.rotor.power_coefficient(speed * self.rotor_radius / w, pitch)
            return np.asarray(wind_power * cp / speed - self.gear_ratio * torque)

        fine = self.least_pitch(w)
        pitched = surplus(rated, fine, False) > 0
        speed, pitch = rated, fine
        if pitched.any():
            pitch = _last_positive(lambda b: surplus(rated, b, False), fine, self.rotor.pitch[-1])
        if not pitched.all():
            slowest = np.minimum(0.6 * self.rotor.best[0] * w / self.rotor_radius, 0.5 * rated)
            slowest = np.maximum(slowest, self.min_speed / self.gear_ratio)
            speed = _last_positive(lambda s: surplus(s, fine, True), slowest, rated)
        return np.where(pitched, rated, speed), np.where(pitched, pitch, fine)


def _last_positive(function: Callable[[Floats], Floats], low: Floats, high: ArrayLike) -> Floats:
    """Bisect, element by element, for where a falling function crosses zero."""
    upper = np.broadcast_to(np.asarray(high, float), low.shape)
    for _ in range(45):
        middle = 0.5 * (low + upper)
        positive = function(middle) > 0
        low, upper = np.where(positive, middle, low), np.where(positive, upper, middle)
    return low
