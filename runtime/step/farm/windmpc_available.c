/* The available power: what the turbines would give if the farm were released from curtailment.
 * Their thrust would then rise, and their wakes deepen.
 *
 * A turbine's wind is the free wind times exp(-far - depth * near), where `far` and `near` add up
 * the Ct of the turbines upstream with weights that fall slowly and steeply with the distance.
 * `depth` is regressed on each turbine's wind over what its sources met one travel time earlier, in
 * which the large eddies cancel. */
#include "windmpc_supply.h"

/* [1] FOWLTY's deficits multiply, which is a little more than their sum in an exponent. */
#define FAR_WAKE_GAIN 1.04
/* [rotor radii] Beyond it, a near wake fades with the cube of the distance. */
#define NEAR_WAKE 6.6
/* [1] Of the near wake, per Ct: between FOWLTY's, which has none, and FLORIS's. */
#define FIRST_DEPTH 0.065
/* [1] A little deeper than FLORIS's and FAST.Farm's. */
#define MOST_DEPTH 0.18
/* [s] How much data the first depth counts for, as turbulence hides a wake for minutes. */
#define DEPTH_PRIOR 6.0
/* [s] Averages out the turbulence, yet follows the weather. */
#define DEPTH_MEMORY 1800.0
/* [s] What a turbine has shown of the error of its available power fades as a gust does. */
#define SHOWN_MEMORY 30.0

/* The members of windmpc_released that other turbines read. All are found from the last step's
 * before any is replaced. */
typedef struct {
    double far_wake, near_wake, wind_ratio;
} shading;

/* exp(-x), to 1 % for |x| under 0.8. */
static double exp_minus(double x)
{
    const double root = (4 - windmpc_clip(x, -2, 2)) / (4 + windmpc_clip(x, -2, 2));
    return root * root;
}

static double near_weight(const windmpc_type *upstream, const windmpc_wake_source *source)
{
    const double close = windmpc_min(NEAR_WAKE * upstream->rotor_radius / source->distance, 1);
    return source->cover * close * close * close;
}

static double near_wake_depth(const windmpc_state *state)
{
    double correlation = DEPTH_PRIOR * FIRST_DEPTH, variance = DEPTH_PRIOR;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_learnt *learnt = state->turbines[i].estimate.learnt;
        correlation -= learnt->seconds * learnt->near_excess * learnt->log_wind_ratio;
        variance += learnt->seconds * learnt->near_excess * learnt->near_excess;
    }
    return windmpc_clip(correlation / variance, 0, MOST_DEPTH);
}

/* Finds the wakes on turbine i and how they would deepen. Also compares its wind with its sources',
 * for the regression of the depth. */
static shading find_shading(windmpc_state *state, const windmpc_farm *farm,
                            const windmpc_potential *potentials, int i, double depth)
{
    const windmpc_wake *wake = &state->turbines[i].wake;
    const windmpc_released *own = &state->turbines[i].released;
    windmpc_learnt *learnt = state->turbines[i].estimate.learnt;
    const double wind = state->turbines[i].estimate.x[X_WIND];
    shading now = {0, 0, 0};
    double deepening = 0, weight = TINY, cover = 0, near_excess = 0, log_wind_ratio = 0, rate;

    for (int k = 0; k < wake->count; ++k) {
        const windmpc_wake_source *source = &wake->sources[k];
        const windmpc_turbine_state *other = &state->turbines[source->from];
        const windmpc_type *upstream = farm->turbines[source->from].type;
        const double travel = source->distance / state->wakes.speed;
        const double near = near_weight(upstream, source);
        const double far = FAR_WAKE_GAIN * wake->all_over_listed * source->cover *
                           windmpc_deficit(upstream, source->distance);
        const double ct = windmpc_past(&state->wakes, other->wake.past_ct, travel);
        const double wind_then = windmpc_past(&state->wakes, other->wake.past_wind, travel);
        const double log_ratio =
            2 * (wind - wind_then) / windmpc_max(wind + wind_then, LEAST_MEAN_WIND);
        /* 0 until the rings reach back that far. */
        const double known = windmpc_ramp01(windmpc_min(state->age, 2 * WAKE_SLOTS) - travel);

        now.far_wake += far * ct;
        now.near_wake += near * ct;
        if (potentials[source->from].most > 0) {
            const double released_wind = other->released.wind_ratio * wind_then;
            deepening += (far + depth * near) * (windmpc_released_ct(upstream, released_wind) - ct);
        }
        cover += known * source->cover;
        weight += known * near;
        near_excess += known * near * (own->near_wake - other->released.near_wake);
        log_wind_ratio += known * near * (log_ratio + own->far_wake - other->released.far_wake);
    }
    learnt->seconds = windmpc_min(learnt->seconds + windmpc_min(cover, 1), DEPTH_MEMORY);
    rate = windmpc_min(cover, 1) / windmpc_max(learnt->seconds, TINY);
    learnt->near_excess += rate * (near_excess / weight - learnt->near_excess);
    learnt->log_wind_ratio += rate * (log_wind_ratio / weight - learnt->log_wind_ratio);
    now.wind_ratio = exp_minus(deepening);
    return now;
}

double windmpc_released_power(const windmpc_potential *potential, const windmpc_type *type,
                              double wind)
{
    /* Gusts round the knee of the power curve off, over as much on each side of rated power. */
    const double power = windmpc_wind_power(type, wind, AMPLE_POWER);
    const double knee = windmpc_max(power - (2 - AMPLE_POWER), 0);
    const double rounded = power - knee * knee / (4 * (AMPLE_POWER - 1));
    return windmpc_clip(windmpc_min(rounded, windmpc_min(power, 1) - potential->shortfall), 0,
                        potential->most);
}

double windmpc_find_available(windmpc_state *state, const windmpc_farm *farm,
                              const windmpc_prediction *predictions, const int32_t *steered,
                              windmpc_potential *potentials)
{
    const double depth = near_wake_depth(state);
    shading shadings[TURBINES];
    double total = 0;
    for (int i = 0; i < TURBINES; ++i) {
        if (windmpc_is_first_step(state)) state->turbines[i].released.wind_ratio = 1;
        potentials[i].most = steered[i] * predictions[i].capability.most;
    }
    for (int i = 0; i < TURBINES; ++i)
        shadings[i] = find_shading(state, farm, potentials, i, depth);
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_governor *governor = &state->turbines[i].estimate.governor;
        windmpc_released *own = &state->turbines[i].released;
        windmpc_potential *potential = &potentials[i];
        own->far_wake = shadings[i].far_wake;
        own->near_wake = shadings[i].near_wake;
        own->wind_ratio = shadings[i].wind_ratio;
        potential->wind = own->wind_ratio * governor->filtered_wind;
        potential->shortfall = governor->capped_for > 0 ? governor->shortfall : 0;
        potential->power =
            windmpc_released_power(potential, farm->turbines[i].type, potential->wind);
        total += farm->turbines[i].rating * potential->power;
    }
    return total;
}

double windmpc_shown_beyond(windmpc_state *state, const windmpc_farm *farm,
                            const windmpc_potential *potentials)
{
    double total = 0;
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine_state *self = &state->turbines[i];
        const windmpc_potential *own = &potentials[i];
        const double modelled = windmpc_released_power(own, farm->turbines[i].type,
                                                       self->estimate.governor.filtered_wind);
        /* A large error is a rotor that trails the wind, and it soon catches up. */
        const double fading =
            (1 + WINDMPC_FABS(self->released.shown) / SIGNIFICANT_POWER / 2) / SHOWN_MEMORY;
        /* In a curtailed farm, a turbine at its limit may only have a slow rotor. */
        const int shows =
            self->account.at_limit && (state->tracking.limited || self->account.power > modelled);
        self->released.shown =
            shows ? self->account.power - modelled : self->released.shown * (1 - fading);
        total += farm->turbines[i].rating * windmpc_clip(self->released.shown, -own->power, own->most - own->power);
    }
    return total;
}
