/* The grid functions: from the demand to the target. Powers are at the meter.
 *
 * In rising priority: the demand or its fallback, the gradient, the reserve, the response to
 * frequency (FSM, LFSM-U and LFSM-O), and the export limit. The `order` is the demand or its
 * fallback, the `goal` the order within the reserve's cap and the limit, and the `base` ramps to
 * it. */
#include "windmpc_control.h"

/* [steps] A lost frequency holds this long, which bridges a hiccup of its link. */
#define FREQUENCY_HOLD 3
/* [Hz/s] Then it returns to nominal: under 1 % of the rating a second at the usual droop. */
#define FREQUENCY_FADE 0.02
/* [1] Each 1 % of FSM cut moves its starting point from the demand 50 % towards `available`. */
#define FSM_BLEND_SLOPE 50.0

/* Beyond any power, and far from overflow. */
static double unlimited(const windmpc_farm *farm) { return KILO * HIGHEST_DEMAND * farm->rating; }

static double export_limit(const windmpc_farm *farm)
{
    const double watts = farm->config->export_limit;
    return watts >= 0 ? watts / farm->base_power : unlimited(farm);
}

static void screen_frequency(windmpc_state *state, double nominal, double frequency)
{
    windmpc_grid *grid = &state->grid;
    if (nominal == 0) return;
    if (WINDMPC_FABS(frequency - nominal) <= FREQUENCY_RANGE * nominal) {
        grid->frequency = frequency;
        grid->without_frequency = 0;
        return;
    }
    windmpc_flag_farm(state, WINDMPC_REJECTED_FREQUENCY);
    grid->without_frequency += 1;
    if (grid->without_frequency > FREQUENCY_HOLD) {
        grid->frequency -= windmpc_clip(grid->frequency - nominal, -FREQUENCY_FADE, FREQUENCY_FADE);
    }
}

static void screen_reserve(windmpc_state *state, const windmpc_farm *farm, const windmpc_input *in)
{
    const windmpc_config *config = farm->config;
    const double watts =
        config->reads_reserve > 0 && in->has_reserve ? in->reserve : config->reserve;
    windmpc_grid *grid = &state->grid;
    if (!windmpc_within(watts, 0, WINDMPC_LARGEST)) {
        windmpc_flag_farm(state, WINDMPC_REJECTED_RESERVE);
        return;
    }
    /* One that looks like kW or MW may be meant, so it is flagged but obeyed. */
    if (watts > 0 && watts / farm->base_power <= farm->rating / KILO)
        windmpc_flag_farm(state, WINDMPC_REJECTED_RESERVE);
    grid->building_reserve |= windmpc_farm_power(farm, watts) > grid->reserve;
    grid->reserve = windmpc_farm_power(farm, watts);
}

static int is_falling_back(const windmpc_grid *grid, const windmpc_config *config)
{
    return config->fallback_demand >= 0 && grid->without_demand > config->fallback_after;
}

/* The demand, or its fallback. */
static double find_order(windmpc_state *state, const windmpc_farm *farm)
{
    windmpc_grid *grid = &state->grid;
    const int before = is_falling_back(grid, farm->config);
    grid->without_demand = state->has_demand ? 0 : grid->without_demand + 1;
    const int now = is_falling_back(grid, farm->config);
    grid->handing_over |= before != now;
    return now ? windmpc_farm_power(farm, farm->config->fallback_demand) : state->demand;
}

/* The most that the base moves in a step. */
static double most_change(const windmpc_farm *farm, double gradient, int handing_over)
{
    if (gradient > 0) return gradient * farm->rating;
    return handing_over ? HANDOVER * farm->rating : unlimited(farm);
}

/* Moves the base towards the goal. A ramp starts from what the farm gives, not from a demand beyond
 * that. `cap` keeps the reserve: it binds at once, unless the reserve is still being built. */
static void ramp(windmpc_grid *grid, const windmpc_farm *farm, double goal, double cap,
                 const windmpc_supply *supply)
{
    const windmpc_config *config = farm->config;
    const double most = windmpc_max(supply->likely, supply->delivered);
    const double start = windmpc_min(grid->base, most - windmpc_min(grid->response, 0));
    const double highest = (config->gradient_up > 0 ? start : grid->base) +
                           most_change(farm, config->gradient_up, grid->handing_over);
    const double lowest = start - most_change(farm, config->gradient_down, grid->handing_over);
    const double base = windmpc_max(windmpc_min(goal, highest), lowest);
    grid->building_reserve &= base > cap;
    grid->base = windmpc_min(windmpc_min(base, grid->building_reserve ? unlimited(farm) : cap),
                             export_limit(farm));
    grid->handing_over &= grid->base != goal;
}

/* Hz above `over_hz`, or (negative) below `under_hz`. */
static double excursion(const windmpc_grid *grid, const windmpc_config *config)
{
    return windmpc_beyond(grid->frequency, config->under_hz, config->over_hz);
}

/* 1 in over-frequency, -1 in under-frequency, and 0 between the thresholds. */
static int side_of(const windmpc_grid *grid, const windmpc_config *config)
{
    return (excursion(grid, config) > 0) - (excursion(grid, config) < 0);
}

/* Adds the response to frequency to the target's power, which is the base on entry. */
static void respond(windmpc_grid *grid, const windmpc_farm *farm, double available,
                    windmpc_target *target)
{
    const windmpc_config *config = farm->config;
    const double band = config->sensitive_dead_band, range = config->sensitive_range;
    const double outside =
        windmpc_beyond(grid->frequency - config->nominal_hz, -band, band) / config->nominal_hz;
    const double sensitive =
        -farm->rating * windmpc_clip(outside / config->sensitive_droop, -range, range);
    const double reference = config->droop_on_actual > 0 ? grid->power_at_threshold : farm->rating;
    /* If the demand is more than the wind gives, a cut from it would change nothing. So the cut is
     * taken from the available power, which a small response reaches only gradually. */
    const double start = windmpc_max(windmpc_min(grid->base, available),
                                     grid->base + FSM_BLEND_SLOPE * windmpc_min(sensitive, 0));

    grid->response =
        sensitive - reference * excursion(grid, config) / config->nominal_hz / config->droop;
    target->power = windmpc_max(start + grid->response, 0);
    if (sensitive != 0) target->set_by = WINDMPC_SET_BY_FREQUENCY_SENSITIVE;
    if (side_of(grid, config) > 0) target->set_by = WINDMPC_SET_BY_OVER_FREQUENCY;
    if (side_of(grid, config) < 0) target->set_by = WINDMPC_SET_BY_UNDER_FREQUENCY;
}

/* The power as the frequency crosses a threshold: the base, unless the farm falls short of it. */
static double power_at_threshold(const windmpc_grid *grid, double rating, double base,
                                 const windmpc_supply *supply)
{
    const double short_of_wind = windmpc_ramp01((base - supply->safe) / (POWER_BAND * rating));
    const double gap = windmpc_max(base + windmpc_min(grid->response, 0) - supply->delivered, 0);
    return windmpc_max(base - short_of_wind * gap, 0);
}

static void start(windmpc_grid *grid, const windmpc_farm *farm, double delivered)
{
    grid->frequency = farm->config->nominal_hz;
    grid->reserve = windmpc_farm_power(farm, farm->config->reserve);
    grid->base = windmpc_max(delivered, 0);
    grid->building_reserve = 1;
}

windmpc_target windmpc_find_target(windmpc_state *state, const windmpc_farm *farm,
                                   const windmpc_input *in, const windmpc_supply *supply)
{
    const windmpc_config *config = farm->config;
    const int first = windmpc_is_first_step(state);
    windmpc_grid *grid = &state->grid;
    windmpc_target target;

    if (first) start(grid, farm, supply->delivered);
    const int side_before = side_of(grid, config);
    screen_frequency(state, config->nominal_hz, in->frequency);
    screen_reserve(state, farm, in);

    /* The goal is the order, within the reserve's cap and the export limit. The `order` is the
     * demand or its fallback, the `goal` the order within the reserve's cap and the limit, and the
     * `base` ramps to it. */
    const double order = find_order(state, farm), limit = export_limit(farm);
    const double cap =
        grid->reserve > 0 ? windmpc_max(supply->firm - grid->reserve, 0) : unlimited(farm);
    const int falling_back = is_falling_back(grid, config);
    double goal = windmpc_min(windmpc_min(order, cap), limit);
    target.lacks_reserve = grid->reserve > supply->firm;
    target.headroom = falling_back ? -unlimited(farm) : windmpc_min(cap, limit) - order;
    target.set_by = cap < order    ? WINDMPC_SET_BY_RESERVE
                    : falling_back ? WINDMPC_SET_BY_FALLBACK_DEMAND
                                   : WINDMPC_SET_BY_DEMAND;

    /* In over-frequency the base does not rise. */
    if (side_of(grid, config) != side_before) {
        grid->power_at_threshold =
            power_at_threshold(grid, farm->rating, first ? goal : grid->base, supply);
        grid->handing_over |= side_before > 0;
    }
    if (side_of(grid, config) > 0) {
        goal = windmpc_min(goal, grid->power_at_threshold);
        grid->base = windmpc_min(grid->base, grid->power_at_threshold);
    }

    ramp(grid, farm, goal, cap, supply);
    target.power = grid->base;
    if (WINDMPC_FABS(grid->base - goal) > ROUNDING) {
        target.set_by = WINDMPC_SET_BY_GRADIENT;
        target.headroom = -unlimited(farm);
    }
    if (config->nominal_hz != 0) respond(grid, farm, supply->available, &target);
    if (target.power >= limit && windmpc_max(target.power, windmpc_min(order, cap)) > limit) {
        target.power = limit;
        target.set_by = WINDMPC_SET_BY_EXPORT_LIMIT;
    }

    if (first) windmpc_fill(&grid->targets, target.power);
    windmpc_push(&grid->targets, target.power);
    return target;
}

double windmpc_coming_target(const windmpc_grid *grid, const windmpc_farm *farm,
                             windmpc_target target, double change)
{
    const windmpc_config *config = farm->config;
    if (target.headroom < 0 || side_of(grid, config) > 0) return target.power;
    change = windmpc_clip(change, -most_change(farm, config->gradient_down, 0),
                          windmpc_min(target.headroom, most_change(farm, config->gradient_up, 0)));
    return windmpc_clip(target.power + change, 0, export_limit(farm));
}
