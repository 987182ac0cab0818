"""All that the step carries from one second to the next: `windmpc_state`.

It is numbers alone, so a copy of its bytes is a copy of the controller. `windmpc_init` sets it to
zero, but for what stands in for inputs that have not come yet. `pu` is a share of one turbine's
rated power.
"""

from windmpc.design.interface.layout import Struct, part, real, struct, whole
from windmpc.design.interface.turbine_state import FARM_TURBINE, PAPER_TURBINE, TRACE

DEMAND_FORECAST = struct(
    "demand_forecast",
    "The regression of the demand's next change on its last ones.",
    part("past", TRACE, "the demands"),
    real("covariance", "pu2", "of the last changes", "DEMAND_TAPS", "DEMAND_TAPS"),
    real("correlation", "pu2", "of each with the change that followed", "DEMAND_TAPS"),
    real("gains", "1", "the regression's coefficients", "DEMAND_TAPS"),
)

GRID = struct(
    "grid",
    "The grid functions. Powers are at the meter.",
    real("frequency", "Hz", "the last good one"),
    real("reserve", "pu", "the last good order of a reserve"),
    real("built_reserve", "pu", "the part of it that has been reached, and is kept"),
    real("return_left", "steps", "for which the return gradient still applies"),
    real("without_demand", "steps", "since a good demand came"),
    real("without_frequency", "steps", "since a good frequency came"),
    real("base", "pu", "the target before the response to frequency"),
    real("cut", "pu", "by which that response lowers it"),
    real("power_at_threshold", "pu", "when the frequency last crossed a threshold"),
    whole("handing_over", "", "1 while the base ramps, after a function took over or let go"),
    whole("resuming", "", "1 if the return gradient applies only in case it did before the start"),
    part("targets", TRACE),
)

METER = struct(
    "meter",
    "The model of the meter: what it reads for a sum of the turbines' powers.",
    real(
        "losses", "ratings", "at no power, and those that grow with it and its square", "LOSS_TERMS"
    ),
    real("covariance", "ratings2", "of those", "LOSS_TERMS", "LOSS_TERMS"),
    real("mean_error", "pu", "by which it reads more than the model, over two updates of the link"),
    real("correction", "pu", "what it has lately read beyond the model"),
    real("unreported", "pu", "of turbines that cannot be heard, beyond what is assumed of them"),
    part("readings", TRACE, "the usable ones, or what stood in for them"),
    part("sums", TRACE, "the turbines'"),
    real("raw", "W", "the last reading"),
    real("sum_at_change", "pu", "the turbines' sum when that last changed"),
    real("taught", "steps", "from which the losses were learnt"),
    real("compared", "steps", "for which the two traces have been of the same turbines"),
    whole("repeats", "steps", "for which it has stood still while the farm's power moved"),
    whole("distrust", "steps", "for which it must agree with the model before it is used again"),
)

SURPLUS = struct(
    "surplus",
    "How far the forecast of what accelerating rotors give beyond their set-points has come true.",
    part("forecasts", TRACE),
    real("correlation", "pu2", "of those with the turbines' residuals"),
    real("variance", "pu2", "their mean square"),
)

TRACKING = struct(
    "tracking",
    "How well the farm has met its target. Errors count in widths of the band that is no miss.",
    real("misses", "bands", "the sum of the errors beyond the band, less the time within it"),
    real("over", "bands", "the mean error above the band lately, where nothing warned of it"),
    real("under", "bands", "the same below it"),
    real("since_limited", "steps", "since the model last found the target out of reach"),
    whole("limited", "", "the last step's output"),
)

WAKES = struct(
    "wakes",
    "Where the survey of the wakes, and the turbines' rings, have got to.",
    real("speed", "m/s", "at which the wakes travel"),
    whole("next_survey", "", "the index of the turbine whose turn it is"),
    whole("newest_slot", "", "of the rings"),
    whole("slot_is_full", "", "1 if that slot has both of its steps"),
)

PENDING_FORECAST = struct(
    "pending_forecast",
    "A forecast of the available power, kept until its time is over and it can be scored.",
    real("mean", "pu", "the forecast"),
    real("spread", "pu", "its standard deviation"),
    real("firm", "pu", "the firm power that was declared"),
    real("most", "pu", "what the steered turbines could then give in ample wind"),
    real("lowest", "pu", "the lowest available power since"),
    real("steps_left", "steps", "of its time"),
)

CALIBRATION = struct(
    "calibration",
    "How far the lowest available power has fallen under its forecasts, in their spreads.",
    real("variance_of_sum", "m2/s2", "of the turbines' gusts"),
    real("sum_of_variances", "m2/s2", "the same, if they were independent"),
    real("mean_miss", "spreads", "that shortfall's mean"),
    real("miss_variance", "spreads2", "and its variance"),
    real("samples", "forecasts", "behind those two"),
    real("factor", "deviations", "of the miss, that the firm power keeps beyond its mean"),
)

FIRM = struct(
    "firm",
    "The firm power's calibration, and the forecasts that it has yet to learn from.",
    part("learnt", CALIBRATION, "now, at the last checkpoint, and the one before", "CHECKPOINTS"),
    real("to_checkpoint", "steps", "until the next one"),
    part("pending", PENDING_FORECAST, "a ring", "PENDING_FORECASTS"),
    real("steps_to_next", "steps", "until the next forecast is kept"),
    whole("next_slot", "", "its place in the ring"),
)

_MEANING = "All that is carried from one step to the next."
_EVERY_MODE = (
    real("age", "steps", "before this one, as far as it matters"),
    real("demand", "pu", "the last good one"),
    real("export_limit", "pu", "the last good one of the input; beyond any power if there is none"),
    real("direction", "deg", "the last good one"),
    real("running_rating", "pu", "of the turbines that say that they run"),
    whole("has_demand", "", "1 if a good demand came in this step"),
)

STATES: dict[str, Struct] = {
    "paper": struct(
        "state", _MEANING, *_EVERY_MODE, part("turbines", PAPER_TURBINE, "", "TURBINES")
    ),
    "farm": struct(
        "state",
        _MEANING,
        *_EVERY_MODE,
        whole("tiny_demands", "steps", "for which a demand that looks like kW has been held off"),
        real(
            "margin", "worst-case deviations", "by which the wind is taken to be under its forecast"
        ),
        part("turbines", FARM_TURBINE, "", "TURBINES"),
        part("demand_forecast", DEMAND_FORECAST),
        part("grid", GRID),
        part("meter", METER),
        part("surplus", SURPLUS),
        part("tracking", TRACKING),
        part("wakes", WAKES),
        part("firm", FIRM),
    ),
}
"""By the controller's mode."""
