#include "windmpc_available.h"

typedef struct {
    double far, near;
} shade;

/* exp(-x), to 1 % for |x| under 0.8. */
static double fading(double x)
{
    const double root = (4 - windmpc_clip(x, -2, 2)) / (4 + windmpc_clip(x, -2, 2));
    return root * root;
}

/* The wakes on a turbine now, and by how much they would deepen. */
static void find_shade(const windmpc_available *available, const windmpc_config *config,
                       const windmpc_wakes *wakes, const windmpc_wake *wake, shade *now,
                       shade *more)
{
    now->far = now->near = more->far = more->near = 0;
    for (int k = 0; k < wake->count; ++k) {
        const windmpc_source *source = &wake->sources[k];
        const double close = windmpc_min(NEAR_WAKE * config->rotor_radius / source->along, 1);
        const double far =
            FAR_WAKE_GAIN * wake->rest * source->cover * windmpc_deficit(config, source->along);
        const double near = source->cover * close * close * close;
        const double ct = windmpc_past(wakes, source->from, PAST_CT, source->along / wakes->speed);
        const double rise = available->of[source->from].ct - ct;
        now->far += far * ct;
        now->near += near * ct;
        more->far += far * rise;
        more->near += near * rise;
    }
}

static void learn_depth(windmpc_available *available, double age)
{
    const double weight = windmpc_min(age + GUST_TIME, DEPTH_MEMORY);
    double mean = 0, product = 0, energy = 0;
    for (int i = 0; i < TURBINES; ++i) mean += available->of[i].near;
    mean /= TURBINES;
    for (int i = 0; i < TURBINES; ++i) {
        const double near = available->of[i].near - mean;
        product -= near * available->of[i].level;
        energy += near * near;
    }
    available->depth = windmpc_clip((weight * product + DEPTH_PRIOR * FIRST_DEPTH) /
                                        (weight * energy + DEPTH_PRIOR),
                                    0, MOST_DEPTH);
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
    const double rate = 1 / windmpc_min(age + 1, DEPTH_MEMORY);
    const double settling = 1 / windmpc_min(age + 1, RELEASED_CT_TIME);
    double typical = 0, total = 0;
    for (int i = 0; i < TURBINES; ++i) typical += turbines[i].mean_wind;
    typical = windmpc_max(typical / TURBINES, LEAST_MEAN_WIND);
    learn_depth(available, age);
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_released *turbine = &available->of[i];
        const double wind = age < 1 ? turbines[i].governor.wind : turbine->wind;
        const double ct = turbine->most > 0 ? windmpc_released_ct(config, wind) : wakes->of[i].ct;
        turbine->ct += settling * (ct - turbine->ct);
    }
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_released *turbine = &available->of[i];
        const double wind = turbines[i].governor.wind;
        shade now, more;
        find_shade(available, config, wakes, &wakes->of[i], &now, &more);
        turbine->near += rate * (now.near - turbine->near);
        turbine->level +=
            rate * (2 * (wind - typical) / (wind + typical) + now.far - turbine->level);
        turbine->wind = wind * fading(more.far + available->depth * more.near);
        turbine->lacks = windmpc_max(-turbines[i].governor.ceiling, 0);
        total += windmpc_released_power(turbine, config, turbine->wind);
    }
    return total;
}
