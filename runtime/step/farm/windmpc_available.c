/* The available power: what the turbines would give if the farm were released from curtailment.
 * Their thrust would then rise, and their wakes deepen.
 *
 * A turbine's wind is the free wind times exp(-a far - b near). In `far`, the wide wakes of all
 * turbines upstream add up, each in proportion to its Ct. In `near`, the squares of their narrow
 * cores add up, and the turbulence of a deep wake mixes the next one out. The two depths a and b
 * are regressed on each turbine's wind over what its sources met one travel time earlier, in which
 * the large eddies cancel. */
#include "windmpc_supply.h"

/* [s] How much data the design's far depth counts for, as turbulence hides a wake for minutes. */
#define FAR_PRIOR 1.0
/* [s] The same for the near depth. */
#define NEAR_PRIOR 0.25
/* [s] The same for the two together, which is better known than either. */
#define BOTH_PRIOR 3.0
/* [s] The variance of the ratio of two turbines' winds, times the seconds that it is averaged over.
 */
#define RATIO_NOISE 0.6
/* [1] Of a wake's deepening: what stays of its error, as Ct and the wake's law are inexact. */
#define DEEPENING_ERROR 0.15
/* [pu] Gusts round the knee of the power curve off, over as much on each side of rated power. */
#define KNEE 0.12
/* [1] Of the variance of the turbines' own errors, the share that they have in common. */
#define COMMON_SHARE 0.4
/* [s] Averages out the turbulence, yet follows the weather. */
#define DEPTH_MEMORY 1800.0
/* [s] What a turbine has shown of the error of its available power fades as a gust does. */
#define SHOWN_MEMORY 30.0

/* The members of windmpc_released that other turbines read. All are found from the last step's
 * before any is replaced. */
typedef struct {
    double far_wake, near_wake, near_if_released, wind_ratio;
} shading;

/* exp(-x), to 1 % for |x| under 0.8. */
static double exp_minus(double x)
{
    const double root = (4 - windmpc_clip(x, -2, 2)) / (4 + windmpc_clip(x, -2, 2));
    return root * root;
}

static double strength_of(const windmpc_farm *farm, const windmpc_wake_source *source)
{
    return source->cover * windmpc_deficit(farm->turbines[source->from].type, source->distance);
}

/* The Ct that makes the near wake of a rotor, which stands in a near wake itself. */
static double levelled(double ct, double near_wake)
{
    return ct * (1 + WAKE_LEVELLING * (USUAL_CT - ct)) / (1 + WAKE_MIXING * near_wake);
}

typedef struct {
    double far, near;
    double far_variance, covariance, near_variance;
} depths;

/* Least squares, drawn to the design's depths. No time averages out a turbine's own error. */
static depths find_depths(const windmpc_state *state, const windmpc_config *config,
                          const windmpc_potential *potentials)
{
    const double known = 1 + config->wakes_known_for / WIND_TIME;
    double far_far = known * (FAR_PRIOR + BOTH_PRIOR), far_near = known * BOTH_PRIOR * NEAR_AS_FAR;
    double near_near = known * NEAR_PRIOR + far_near * NEAR_AS_FAR;
    double far_sum = far_far * config->wake_depths[0] + far_near * config->wake_depths[1];
    double near_sum = far_near * config->wake_depths[0] + near_near * config->wake_depths[1];
    depths found;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_learnt *learnt = state->turbines[i].estimate.learnt;
        const double lasting = windmpc_square(potentials[i].own_error) / RATIO_NOISE;
        const double seconds = learnt->seconds / (1 + 2 * lasting * learnt->seconds);
        const double far = seconds * learnt->far_excess, near = seconds * learnt->near_excess;
        far_far += far * learnt->far_excess;
        far_near += far * learnt->near_excess;
        near_near += near * learnt->near_excess;
        far_sum -= far * learnt->log_wind_ratio;
        near_sum -= near * learnt->log_wind_ratio;
    }
    const double determinant = far_far * near_near - far_near * far_near;
    found.far = windmpc_clip((far_sum * near_near - near_sum * far_near) / determinant, 0, 3);
    found.near = windmpc_clip((near_sum - far_near * found.far) / near_near, 0, 5);
    found.far_variance = RATIO_NOISE * near_near / determinant;
    found.covariance = -RATIO_NOISE * far_near / determinant;
    found.near_variance = RATIO_NOISE * far_far / determinant;
    return found;
}

/* Finds the wakes on turbine i and how they would deepen. Also compares its wind with its sources',
 * for the regression of the depth. */
static shading find_shading(windmpc_state *state, const windmpc_farm *farm,
                            windmpc_potential *potentials, int i, depths depth)
{
    const windmpc_wake *wake = &state->turbines[i].wake;
    const windmpc_released *own = &state->turbines[i].released;
    windmpc_learnt *learnt = state->turbines[i].estimate.learnt;
    const double wind = state->turbines[i].estimate.x[X_WIND] / farm->turbines[i].type->hub_wind;
    shading now = {0, 0, 0, 0};
    double strongest = TINY;
    double more_far = 0, weight = TINY, cover = 0, far_excess = 0, near_excess = 0,
           log_wind_ratio = 0, rate;

    for (int k = 0; k < wake->count; ++k)
        strongest = windmpc_max(strongest, strength_of(farm, &wake->sources[k]));
    for (int k = 0; k < wake->count; ++k) {
        const windmpc_wake_source *source = &wake->sources[k];
        const windmpc_turbine_state *other = &state->turbines[source->from];
        const windmpc_type *upstream = farm->turbines[source->from].type;
        const double travel = windmpc_min(source->distance / state->wakes.speed, state->age);
        const double strength = strength_of(farm, source), far = wake->all_over_listed * strength;
        const double share = strength * windmpc_square(windmpc_square(strength / strongest));
        const double near = source->core * strength;
        const double ct = windmpc_past(&state->wakes, other->wake.past_ct, travel);
        const double wind_then = windmpc_past(&state->wakes, other->wake.past_wind, travel);
        const double theirs = wind_then / upstream->hub_wind;
        const double log_ratio = 2 * (wind - theirs) / windmpc_max(wind + theirs, LEAST_MEAN_WIND);

        now.far_wake += far * ct;
        now.near_wake += windmpc_square(near * levelled(ct, other->released.near_wake));
        const double released =
            potentials[source->from].most > 0
                ? windmpc_released_ct(upstream, other->released.wind_ratio * wind_then)
                : ct;
        more_far += far * (released - ct);
        now.near_if_released +=
            windmpc_square(near * levelled(released, other->released.near_if_released));
        cover += source->cover;
        weight += share;
        near_excess += share * (own->near_wake - other->released.near_wake);
        far_excess += share * (own->far_wake - other->released.far_wake);
        log_wind_ratio += share * log_ratio;
    }
    now.near_wake = WINDMPC_SQRT(now.near_wake);
    now.near_if_released = WINDMPC_SQRT(now.near_if_released);
    const double more_near = now.near_if_released - now.near_wake;
    cover = windmpc_min(cover, state->age > LATE_MARGIN); /* the rings and the filters are new */
    learnt->seconds = windmpc_min(learnt->seconds + cover, DEPTH_MEMORY);
    rate = cover / windmpc_max(learnt->seconds, TINY);
    learnt->far_excess += rate * (far_excess / weight - learnt->far_excess);
    learnt->near_excess += rate * (near_excess / weight - learnt->near_excess);
    learnt->log_wind_ratio += rate * (log_wind_ratio / weight - learnt->log_wind_ratio);
    const double deepening = depth.far * more_far + depth.near * more_near;
    const double variance =
        more_far * (more_far * depth.far_variance + 2 * more_near * depth.covariance) +
        more_near * more_near * depth.near_variance;
    potentials[i].wake_error =
        WINDMPC_SQRT(windmpc_max(variance, 0) + windmpc_square(DEEPENING_ERROR * deepening));
    now.wind_ratio = exp_minus(deepening);
    return now;
}

double windmpc_released_power(const windmpc_potential *potential, const windmpc_type *type,
                              double wind)
{
    const double power = windmpc_wind_power(type, potential->curve_wind * wind, 1 + KNEE);
    const double knee = windmpc_max(power - (1 - KNEE), 0);
    const double rounded = power - knee * knee / (4 * KNEE);
    return windmpc_clip(windmpc_min(rounded, windmpc_min(power, 1) - potential->shortfall), 0,
                        potential->most);
}

double windmpc_find_available(windmpc_state *state, const windmpc_farm *farm,
                              const windmpc_prediction *predictions, const int32_t *steered,
                              windmpc_potential *potentials)
{
    shading shadings[TURBINES];
    double total = 0;
    for (int i = 0; i < TURBINES; ++i) {
        if (windmpc_is_first_step(state)) state->turbines[i].released.wind_ratio = 1;
        potentials[i].most = steered[i] * predictions[i].capability.most;
        potentials[i].curve_wind = windmpc_curve_wind(&state->turbines[i], &farm->turbines[i]);
        potentials[i].own_error = windmpc_wind_error(&state->turbines[i], &farm->turbines[i]);
    }
    const depths depth = find_depths(state, farm->config, potentials);
    for (int i = 0; i < TURBINES; ++i)
        shadings[i] = find_shading(state, farm, potentials, i, depth);
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_governor *governor = &state->turbines[i].estimate.governor;
        windmpc_released *own = &state->turbines[i].released;
        windmpc_potential *potential = &potentials[i];
        own->far_wake = shadings[i].far_wake;
        own->near_wake = shadings[i].near_wake;
        own->near_if_released = shadings[i].near_if_released;
        own->wind_ratio = shadings[i].wind_ratio;
        potential->wind = own->wind_ratio * governor->filtered_wind;
        potential->shortfall = governor->capped_for > 0 ? governor->shortfall : 0;
        potential->power =
            windmpc_released_power(potential, farm->turbines[i].type, potential->wind);
        total += farm->turbines[i].rating * potential->power;
    }
    return total;
}

void windmpc_add_error(windmpc_errors *errors, const windmpc_potential *own,
                       const windmpc_turbine *turbine, double wind)
{
    const double error = own->own_error + own->wake_error;
    const double lost = turbine->rating / error *
                        (windmpc_released_power(own, turbine->type, wind) -
                         windmpc_released_power(own, turbine->type, (1 - error) * wind));
    errors->sum += lost * own->own_error;
    errors->squares += windmpc_square(lost * own->own_error);
    errors->wakes += lost * own->wake_error;
}

double windmpc_error_variance(const windmpc_errors *errors)
{
    return COMMON_SHARE * windmpc_square(errors->sum) + (1 - COMMON_SHARE) * errors->squares +
           windmpc_square(errors->wakes);
}

double windmpc_find_uncertainty(const windmpc_farm *farm, const windmpc_potential *potentials)
{
    windmpc_errors errors = {0, 0, 0};
    for (int i = 0; i < TURBINES; ++i)
        windmpc_add_error(&errors, &potentials[i], &farm->turbines[i], potentials[i].wind);
    return WINDMPC_SQRT(windmpc_error_variance(&errors));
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
        total += farm->turbines[i].rating *
                 windmpc_clip(self->released.shown, -own->power, own->most - own->power);
    }
    return total;
}
