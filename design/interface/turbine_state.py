"""What the step remembers of one turbine. `pu` is a share of the rated power."""

from windmpc.design.interface.layout import Member, part, real, struct, whole

READING = struct(
    "reading",
    "A turbine's last inputs, made safe to compute with. The signals are in the order of their"
    " WINDMPC_REJECTED_ bits.",
    real("value", "", "of each signal, or what stands in for it; the power is in pu", "SIGNALS"),
    real("reported_available", "pu", "the input `available`; negative if there is no usable one"),
    real("raw", "", "each signal as it came", "SIGNALS"),
    real("pitch_offset", "deg", "by which the pitch is known to read too high"),
    real("wind_rest", "updates", "for which the wind's reading has lately stood between changes"),
    whole("repeats", "", "grows while it stands still although it should vary", "SIGNALS"),
    whole("unchanged", "steps", "for which it has stood still", "SIGNALS"),
    whole("running", "", "1 if the turbine says that it runs"),
    whole("rejected", "bits", "the faults"),
    whole("usable", "bits", "the signals that the site has, and that are good"),
    whole("changed", "bits", "the signals that changed in this step"),
    whole("unrounded", "bits", "the signals that have been seen to change by very little"),
    whole("steady", "bits", "the signals that may rest for long in such weak gusts, if rounded"),
    whole("wind_fell", "", "1 if it just fell as only a mended unit or a sharp front makes it"),
    whole("gusty", "", "1 if the wind is turbulent, so that its signals cannot all stand still"),
)

WIND_FILTER = struct(
    "wind_filter",
    "The memory of an ARMA wind forecast, newest first.",
    real("winds", "m/s", "the last winds", "AR_ORDER"),
    real("innovations", "m/s", "by how much the last winds were above forecast", "MA_ORDER"),
    real("expected", "m/s", "the forecast of the next wind"),
)

TRACE = struct(
    "trace",
    "A signal's recent past.",
    real("at", "pu", "one value for each step, newest first", "TRACE_STEPS"),
)

RESPONSE = struct(
    "response",
    "The power that a turbine's set-points should give, through its lag and ramp.",
    part("means", TRACE, "over the second in which each set-point acts"),
    real("reached", "pu", "at the end of the newest of those seconds"),
)

UNITS = struct(
    "units",
    "The search for signals in a wrong unit.",
    real("misfit", "1", "of the rotor's power balance under each guess, lately", "UNIT_GUESSES"),
    real("recent_speed", "rated", "the rotor's, filtered"),
    whole("guess", "", "the one that is taken to be right"),
    whole("in_thousands", "bits", "the powers that were last found to be in kW or MW"),
)

GOVERNOR = struct(
    "governor",
    "The step's model of the turbine's own controller.",
    real("filtered_wind", "m/s", "as the turbine's schedules see it"),
    real("min_pitch", "deg", "in that wind"),
    real("shortfall", "pu", "of its limit under the model's, or of its cap under the wind"),
    real("capped_for", "steps", "for which it is still taken to have a cap that the model lacks"),
    real("wind_power", "pu", "the power in the filtered wind"),
    real("integral", "pu", "of the torque loop, if the turbine has one, as power at rated speed"),
    real("inflow_pitch", "deg", "the pitch that the lagging inflow has caught up with"),
    real(
        "added_wind", "1", "the share of wind that the model needs more to move as the rotor does"
    ),
)

LEARNT = struct(
    "learnt",
    "What a turbine learns over many minutes, and takes back after a front or a fault.",
    real("quick_gusts", "1", "the variance about the wind's trend, over the wind squared"),
    real("all_over_quick", "1", "the variance of all its turbulence over that"),
    real("anemometer_gain", "1", "the Kalman filter's"),
    real("model_error", "1", "likewise"),
    real("lasting_gain", "1", "the anemometer's, in the mean while the turbine was not curtailed"),
    real("curve_gain", "1", "on the wind, for the power curve to give what the turbine then did"),
    real("own_gain", "1", "the mean of `own_ratio` then"),
    real("released_for", "s", "behind those three"),
    real("pitch_offset", "deg", "the pitch's reading while the blades rested"),
    real("rests", "s", "behind that"),
    real("far_excess", "1", "the mean by which its far wake exceeds its sources'"),
    real("near_excess", "1", "the same for its near wake"),
    real("log_wind_ratio", "1", "and for the logarithm of its wind"),
    real("seconds", "s", "behind those three means"),
)

ESTIMATE = struct(
    "estimate",
    "A turbine's Kalman filter, at the time of its measurements, and its wind's statistics.",
    real("x", "", "pitch, both speeds, wind, anemometer gain, model error", "ESTIMATED"),
    real("covariance", "", "of those", "ESTIMATED", "ESTIMATED"),
    real("power", "pu", "over the last second: measured, or else modelled"),
    real("assured_power", "pu", "what the turbine could surely hold in the last second"),
    real("mean_wind", "m/s", "over some minutes"),
    real("recent_wind", "m/s", "the mean over a minute"),
    real("wind_variance", "m2/s2", "of its turbulence"),
    real("storm_wind", "m/s", "the mean over a few seconds, which foretells a cut-out"),
    real("storm_lag", "m/s", "by which that mean trails the wind, over the same time"),
    part("learnt", LEARNT, "now, at the last checkpoint, and at the one before", "CHECKPOINTS"),
    real("to_checkpoint", "steps", "until the next one"),
    real("front", "deviations s", "the signs of one so far; negative if the wind falls"),
    real("since_front", "steps", "since the start, or since the wind last left its means behind"),
    part("governor", GOVERNOR),
    whole("was_running", "", "1 if it ran in the last step"),
    whole("was_usable", "bits", "its good signals in the last step"),
)

LINK_HEALTH = struct(
    "link_health",
    "Whether a turbine can be heard.",
    whole("down", "", "1 while it cannot"),
    whole("may_run_for", "steps", "for which it has said that it is stopped, but not shown it"),
    whole("silent_steps", "steps", "since a good signal last changed"),
)

ACCOUNT = struct(
    "account",
    "What a turbine gives, against what its set-points should. The governor has its shortfall.",
    real("power", "pu", "when that was last measured"),
    real("moved", "pu", "since the measurement before"),
    real("unconstrained", "1", "0..1: how far it then had the wind to follow its set-point"),
    real("shortness", "1", "0..1: how surely it then gave less than it was asked"),
    real("residual", "pu", "that power less the expected one, times `unconstrained`"),
    real("ahead", "pu", "the same, whether or not it had the wind"),
    real("withheld", "pu", "what it has lately kept back while it spilled wind"),
    real("bias", "1", "the share by which it gives more than its set-points ask"),
    real("lowest_sent", "pu", "the lowest set-point in this spell of one response time"),
    real("lowest_before", "pu", "and in the spell before"),
    real("spell_left", "steps", "of this one"),
    real("probed_from", "pu", "its power when it was flagged"),
    real("hold_off", "steps", "until its answer to a probe, or to a mended link, can be judged"),
    whole("misses", "updates", "in a row with too much (positive) or too little power"),
    whole("off_setpoint", "", "1 if it is flagged for too much power, -1 for too little, else 0"),
    whole(
        "has_failed", "", "1 if its power was seen to fall to nothing while it was asked for more"
    ),
    whole("at_limit", "", "1 if it gave all that it could"),
)

WAKE_SOURCE = struct(
    "wake_source",
    "One of the strongest wakes on a turbine.",
    real("distance", "m", "downwind from the turbine that makes it"),
    real("cover", "1", "the share of the rotor in it; fades to 0 as it drops out of the list"),
    real("core", "1", "how near the rotor is to its middle: 1 there, and 0 at its edge"),
    whole("from", "", "the index of the turbine that makes it"),
)

WAKE = struct(
    "wake",
    "The wakes on a turbine, and the wake that it makes.",
    part("sources", WAKE_SOURCE, "strongest first", "WAKE_SOURCES"),
    whole("count", "", "of the sources"),
    real("all_over_listed", "1", "the strength of all wakes on it, over that of the sources"),
    real("price", "1", "what its own wake costs the turbines that need their wind"),
    real("mean_price", "1", "the same, filtered"),
    Member("past_wind", "float", "m/s", "a ring of means over two steps", ("WAKE_SLOTS",)),
    Member("past_ct", "float", "1", "the same, of its thrust coefficient", ("WAKE_SLOTS",)),
)

RELEASED = struct(
    "released",
    "The turbine as it would be if the whole farm were released from curtailment.",
    real("wind_ratio", "1", "its wind then, over its wind now"),
    real("far_wake", "1", "the weighted sum of the Ct upstream, for the slowly fading deficit"),
    real("near_wake", "1", "the same, for the deficit that fades steeply"),
    real("near_if_released", "1", "the same, if the farm were released"),
    real("shown", "pu", "what it has lately given beyond the model's figure, at its limit"),
)

KEPT_BOUND = struct(
    "kept_bound",
    "A bound on what a turbine can hold, kept until it can be checked.",
    real("power", "pu", "the bound"),
    real("steps_left", "steps", "until the second that it was made for has been measured"),
)

EVERY_MODE = (
    part("reading", READING),
    part("wind_filter", WIND_FILTER),
    real("sent", "pu", "the last set-point"),
)

PAPER_TURBINE = struct(
    "turbine_state",
    "All that is remembered of one turbine.",
    *EVERY_MODE,
    real("predicted", "", "its state now, as the last plan foresaw it", "STATES"),
    whole("has_prediction", "", "1 if there was such a plan"),
)

FARM_TURBINE = struct(
    "turbine_state",
    "All that is remembered of one turbine.",
    *EVERY_MODE,
    real("planned", "pu", "the power that the last set-point was meant to give"),
    part("units", UNITS),
    part("response", RESPONSE),
    part("estimate", ESTIMATE),
    part("link", LINK_HEALTH),
    part("account", ACCOUNT),
    part("wake", WAKE),
    part("released", RELEASED),
    part("kept_bound", KEPT_BOUND),
    real("own_ratio", "1", "the wind that its own estimate of its power implies, over ours"),
    real("resting_pitch", "deg", "the reading at which the blades may have come to rest"),
    real("rested_for", "steps", "for which it has stayed there"),
    whole("at_limit_for", "steps", "for which it has given all that it could"),
    real("mean_loads", "", "thrust in N and shaft torque in N m", "OUTPUTS"),
    whole("was_steered", "", "1 if it was in the last plan"),
)
