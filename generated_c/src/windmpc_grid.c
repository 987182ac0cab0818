#include "windmpc_grid.h"

/* Beyond any power, and far from overflow. */
#define ENDLESS (KILO * HIGHEST_DEMAND * TURBINES)

static void reject(windmpc_common *common, int32_t bit)
{
    for (int i = 0; i < TURBINES; ++i) common->readings[i].rejected |= bit;
}

static double farm_power(const windmpc_config *config, double watts)
{
    return windmpc_min(watts / config->rated_power, HIGHEST_DEMAND * TURBINES);
}

static double export_limit(const windmpc_config *config)
{
    return config->export_limit >= 0 ? config->export_limit / config->rated_power : ENDLESS;
}

static void screen_frequency(windmpc_grid *grid, const windmpc_config *config,
                             windmpc_common *common, const windmpc_input *in)
{
    const double nominal = config->nominal_hz;
    if (nominal == 0) return;
    if (WINDMPC_FABS(in->frequency - nominal) <= FREQUENCY_RANGE * nominal) {
        grid->frequency = in->frequency;
        grid->without_frequency = 0;
        return;
    }
    reject(common, WINDMPC_REJECTED_FREQUENCY);
    grid->without_frequency += 1;
    if (grid->without_frequency > FREQUENCY_PATIENCE) {
        grid->frequency -= windmpc_clip(grid->frequency - nominal, -FREQUENCY_FADE, FREQUENCY_FADE);
    }
}

static void screen_reserve(windmpc_grid *grid, const windmpc_config *config, windmpc_common *common,
                           const windmpc_input *in)
{
    const double given =
        config->reads_reserve > 0 && in->has_reserve ? in->reserve : config->reserve;
    if (!windmpc_within(given, 0, WINDMPC_LARGEST)) {
        reject(common, WINDMPC_REJECTED_RESERVE);
        return;
    }
    /* One that looks like kW or MW may be meant, so it is obeyed. */
    if (given > 0 && given / config->rated_power <= TURBINES / KILO)
        reject(common, WINDMPC_REJECTED_RESERVE);
    grid->building |= farm_power(config, given) > grid->reserve;
    grid->reserve = farm_power(config, given);
}

static int falling_back(const windmpc_grid *grid, const windmpc_config *config)
{
    return config->fallback_demand >= 0 && grid->without_demand > config->fallback_after;
}

/* The demand, or its fallback. */
static double order_of(windmpc_grid *grid, const windmpc_config *config,
                       const windmpc_common *common)
{
    const int before = falling_back(grid, config);
    grid->without_demand = common->has_demand ? 0 : grid->without_demand + 1;
    grid->easing |= before != falling_back(grid, config);
    if (!falling_back(grid, config)) {
        grid->set_by = WINDMPC_SET_BY_DEMAND;
        return common->demand;
    }
    grid->set_by = WINDMPC_SET_BY_FALLBACK_DEMAND;
    return farm_power(config, config->fallback_demand);
}

static double rate(double gradient, int easing)
{
    return gradient > 0 ? gradient * TURBINES : easing ? HANDOVER * TURBINES : ENDLESS;
}

/* Moves the base. A ramp starts from what the farm gives, not from a demand beyond that. */
static void ramp(windmpc_grid *grid, const windmpc_config *config, double goal, double cap,
                 const windmpc_supply *supply)
{
    const double most = windmpc_max(supply->likely, supply->delivered);
    const double start = windmpc_min(grid->base, most - windmpc_min(grid->response, 0));
    const double highest =
        (config->gradient_up > 0 ? start : grid->base) + rate(config->gradient_up, grid->easing);
    const double base =
        windmpc_max(windmpc_min(goal, highest), start - rate(config->gradient_down, grid->easing));
    grid->building &= base > cap;
    grid->base =
        windmpc_min(windmpc_min(base, grid->building ? ENDLESS : cap), export_limit(config));
    grid->easing &= grid->base != goal;
    if (WINDMPC_FABS(grid->base - goal) > ROUNDING) {
        grid->set_by = WINDMPC_SET_BY_GRADIENT;
        grid->room = -ENDLESS;
    }
}

/* Hz above `over_hz`, or (negative) below `under_hz`. */
static double beyond(const windmpc_grid *grid, const windmpc_config *config)
{
    return windmpc_beyond(grid->frequency, config->under_hz, config->over_hz);
}

static int side_of(const windmpc_grid *grid, const windmpc_config *config)
{
    return (beyond(grid, config) > 0) - (beyond(grid, config) < 0);
}

/* The target with the response to frequency. */
static double respond(windmpc_grid *grid, const windmpc_config *config,
                      const windmpc_supply *supply)
{
    const double band = config->sensitive_dead_band, most = config->sensitive_range;
    const double reference = config->droop_on_actual > 0 ? grid->crossed : (double)TURBINES;
    const int side = side_of(grid, config);
    double outside, sensitive, anchored;
    if (config->nominal_hz == 0) return grid->base;
    outside =
        windmpc_beyond(grid->frequency - config->nominal_hz, -band, band) / config->nominal_hz;
    sensitive = -TURBINES * windmpc_clip(outside / config->sensitive_droop, -most, most);
    grid->response =
        sensitive - reference * beyond(grid, config) / config->nominal_hz / config->droop;
    if (sensitive != 0) grid->set_by = WINDMPC_SET_BY_FREQUENCY_SENSITIVE;
    if (side)
        grid->set_by = side > 0 ? WINDMPC_SET_BY_OVER_FREQUENCY : WINDMPC_SET_BY_UNDER_FREQUENCY;
    /* A cut must come off what the wind gives, not off a demand beyond it. */
    anchored = windmpc_max(windmpc_min(grid->base, supply->available),
                           grid->base + ANCHOR_SLOPE * windmpc_min(sensitive, 0));
    return windmpc_max(anchored + grid->response, 0);
}

/* Keeps the power at a threshold: the base, unless the farm falls short of it. */
static void cross(windmpc_grid *grid, double base, const windmpc_supply *supply)
{
    const double lacking = windmpc_ramp01((base - supply->safe) / (POWER_BAND * TURBINES));
    const double gap = windmpc_max(base + windmpc_min(grid->response, 0) - supply->delivered, 0);
    grid->crossed = windmpc_max(base - lacking * gap, 0);
}

void windmpc_set_target(windmpc_grid *grid, const windmpc_config *config, windmpc_common *common,
                        const windmpc_input *in, const windmpc_supply *supply, double age)
{
    const double limit = export_limit(config);
    double order, cap, goal;
    int before;
    if (age < 1) {
        grid->frequency = config->nominal_hz;
        grid->reserve = farm_power(config, config->reserve);
        grid->base = windmpc_max(supply->delivered, 0);
        grid->building = 1;
    }
    before = side_of(grid, config);
    screen_frequency(grid, config, common, in);
    screen_reserve(grid, config, common, in);
    order = order_of(grid, config, common);
    cap = grid->reserve > 0 ? windmpc_max(supply->firm - grid->reserve, 0) : ENDLESS;
    grid->is_short = grid->reserve > supply->firm;
    grid->room = falling_back(grid, config) ? -ENDLESS : windmpc_min(cap, limit) - order;
    if (cap < order) grid->set_by = WINDMPC_SET_BY_RESERVE;
    goal = windmpc_min(windmpc_min(order, cap), limit);

    if (side_of(grid, config) != before) {
        cross(grid, age < 1 ? goal : grid->base, supply);
        grid->easing |= before > 0;
    }
    if (side_of(grid, config) > 0) {
        goal = windmpc_min(goal, grid->crossed);
        grid->base = windmpc_min(grid->base, grid->crossed);
    }
    ramp(grid, config, goal, cap, supply);
    grid->target = respond(grid, config, supply);
    if (grid->target >= limit && windmpc_max(grid->target, windmpc_min(order, cap)) > limit) {
        grid->target = limit;
        grid->set_by = WINDMPC_SET_BY_EXPORT_LIMIT;
    }
}

double windmpc_look_ahead(const windmpc_grid *grid, const windmpc_config *config, double change)
{
    if (grid->room < 0 || beyond(grid, config) > 0) return grid->target;
    change = windmpc_clip(change, -rate(config->gradient_down, 0),
                          windmpc_min(grid->room, rate(config->gradient_up, 0)));
    return windmpc_clip(grid->target + change, 0, export_limit(config));
}
