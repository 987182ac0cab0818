#include "windmpc_available.h"

/* exp(-x), to 1 % for |x| under 0.8. */
static double fading(double x)
{
    const double root = (4 - windmpc_clip(x, -2, 2)) / (4 + windmpc_clip(x, -2, 2));
    return root * root;
}

static double near_weight(const windmpc_config *config, const windmpc_source *source)
{
    const double close = windmpc_min(NEAR_WAKE * config->rotor_radius / source->along, 1);
    return source->cover * close * close * close;
}

static double depth_of(const windmpc_available *available)
{
    double product = DEPTH_PRIOR * FIRST_DEPTH, energy = DEPTH_PRIOR;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_released *turbine = &available->of[i];
        product -= turbine->seconds * turbine->more_near * turbine->more_wind;
        energy += turbine->seconds * turbine->more_near * turbine->more_near;
    }
    return windmpc_clip(product / energy, 0, MOST_DEPTH);
}

/* What a step finds out about a turbine. The others go by the last step's until all are done. */
typedef struct {
    double far, near, kept;
} shade;

/* Finds the wakes on turbine i and how they would deepen, and compares it with their sources. */
static shade find_shade(windmpc_available *available, const windmpc_config *config,
                        const windmpc_wakes *wakes, int i, double wind, double depth, double age)
{
    const windmpc_wake *wake = &wakes->of[i];
    windmpc_released *turbine = &available->of[i];
    shade now = {0, 0, 0};
    double deeper = 0, weight = TINY, seen = 0, more_near = 0, more_wind = 0, rate;
    for (int k = 0; k < wake->count; ++k) {
        const windmpc_source *source = &wake->sources[k];
        const windmpc_released *other = &available->of[source->from];
        const double travel = source->along / wakes->speed, near = near_weight(config, source);
        const double far =
            FAR_WAKE_GAIN * wake->rest * source->cover * windmpc_deficit(config, source->along);
        const double ct = windmpc_past(wakes, source->from, PAST_CT, travel);
        const double met = windmpc_past(wakes, source->from, PAST_WIND, travel);
        const double known = windmpc_ramp01(windmpc_min(age, WAKE_HISTORY) - travel);
        now.far += far * ct;
        now.near += near * ct;
        if (other->most > 0) {
            deeper += (far + depth * near) * (windmpc_released_ct(config, other->kept * met) - ct);
        }
        seen += known * source->cover;
        weight += known * near;
        more_near += known * near * (turbine->near - other->near);
        more_wind += known * near *
                     (2 * (wind - met) / windmpc_max(wind + met, LEAST_MEAN_WIND) + turbine->far -
                      other->far);
    }
    turbine->seconds = windmpc_min(turbine->seconds + windmpc_min(seen, 1), DEPTH_MEMORY);
    rate = windmpc_min(seen, 1) / windmpc_max(turbine->seconds, TINY);
    turbine->more_near += rate * (more_near / weight - turbine->more_near);
    turbine->more_wind += rate * (more_wind / weight - turbine->more_wind);
    now.kept = fading(deeper);
    return now;
}

double windmpc_released_power(const windmpc_released *turbine, const windmpc_config *config,
                              double wind)
{
    /* Gusts round the knee of the power curve off, over as much on each side of rated power. */
    const double power = windmpc_wind_power(config, wind, AMPLE_POWER);
    const double knee = windmpc_max(power - (2 - AMPLE_POWER), 0);
    return windmpc_clip(power - knee * knee / (4 * (AMPLE_POWER - 1)) - turbine->lacks, 0,
                        turbine->most);
}

double windmpc_release(windmpc_available *available, const windmpc_config *config,
                       const windmpc_wakes *wakes, const windmpc_estimate *turbines, double age)
{
    const double depth = depth_of(available);
    shade shades[TURBINES];
    double total = 0;
    for (int i = 0; i < TURBINES && age < 1; ++i) available->of[i].kept = 1;
    for (int i = 0; i < TURBINES; ++i) {
        shades[i] = find_shade(available, config, wakes, i, turbines[i].x[GUST], depth, age);
    }
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_released *turbine = &available->of[i];
        turbine->far = shades[i].far;
        turbine->near = shades[i].near;
        turbine->kept = shades[i].kept;
        turbine->wind = turbine->kept * turbines[i].governor.wind;
        turbine->lacks = windmpc_max(-turbines[i].governor.ceiling, 0);
        total += windmpc_released_power(turbine, config, turbine->wind);
    }
    return total;
}
