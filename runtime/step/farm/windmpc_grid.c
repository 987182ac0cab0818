/* The grid functions: from the demand to the target. Powers are at the meter.
 *
 * In rising priority: the demand or its fallback, the gradient, the reserve, the response to
 * frequency (FSM, LFSM-U and LFSM-O), and the export limit. The `order` is the demand or its
 * fallback, the `goal` the order within the reserve's cap and the limit, and the `base` the power
 * that ramps to the goal. */
#include "windmpc_control.h"

/* [steps] A lost frequency holds this long, which bridges a hiccup of its link. */
#define FREQUENCY_HOLD 3
/* [Hz/s] Then it returns to nominal: under 1 % of the rating a second at the usual droop. */
#define FREQUENCY_FADE 0.02

/* The lower of the design's and the input's. */
static double export_limit(const windmpc_state *state, const windmpc_farm *farm)
{
    const double watts = farm->config->export_limit;
    return watts >= 0 ? windmpc_min(watts / farm->base_power, state->export_limit)
                      : state->export_limit;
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

static void screen_reserve(windmpc_state *state, const windmpc_farm *farm, const windmpc_input *in,
                           const windmpc_supply *supply)
{
    const windmpc_config *config = farm->config;
    const double watts =
        config->reads_reserve > 0 && in->has_reserve ? in->reserve : config->reserve;
    windmpc_grid *grid = &state->grid;
    if (windmpc_screen_order(state, farm, watts > WINDMPC_LARGEST ? -1 : watts,
                             WINDMPC_REJECTED_RESERVE)) {
        grid->reserve = windmpc_farm_power(farm, watts);
    } else if (windmpc_is_first_step(state)) {
        grid->reserve = windmpc_max(grid->reserve, supply->firm - supply->delivered);
    }
    grid->built_reserve = windmpc_min(grid->built_reserve, grid->reserve);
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
    return handing_over ? HANDOVER * farm->rating : windmpc_unlimited(farm);
}

/* The most that the base may be with this reserve under the firm power. */
static double cap_for(const windmpc_farm *farm, double reserve, const windmpc_supply *supply)
{
    return reserve > 0 ? windmpc_max(supply->firm - reserve, 0) : windmpc_unlimited(farm);
}

/* The base, unless the farm falls short of it: then its power, without any cut for frequency. */
static double actual_base(const windmpc_state *state, const windmpc_supply *supply)
{
    const windmpc_grid *grid = &state->grid;
    return state->tracking.limited ? windmpc_min(grid->base, supply->delivered + grid->cut)
                                   : grid->base;
}

/* Moves the base towards the goal. A reserve is built at that pace, but once it is there, it is
 * kept at once. */
static void ramp(windmpc_grid *grid, const windmpc_farm *farm, double actual, double goal,
                 double limit, const windmpc_supply *supply)
{
    const windmpc_config *config = farm->config;
    const double start =
        config->gradient_up > 0 ? windmpc_min(grid->base, supply->available) : grid->base;
    const double highest = start + most_change(farm, config->gradient_up, grid->handing_over);
    const double lowest = windmpc_min(actual, grid->base) -
                          most_change(farm, config->gradient_down, grid->handing_over);
    const double base = windmpc_max(windmpc_min(goal, highest), lowest);
    grid->base = windmpc_min(windmpc_min(base, cap_for(farm, grid->built_reserve, supply)), limit);
    if (grid->base <= cap_for(farm, grid->reserve, supply)) grid->built_reserve = grid->reserve;
    grid->handing_over &= grid->base != goal;
}

/* Hz above `over_hz`, or (negative) below `under_hz`. */
static double excursion(const windmpc_grid *grid, const windmpc_config *config)
{
    return config->nominal_hz > 0
               ? windmpc_beyond(grid->frequency, config->under_hz, config->over_hz)
               : 0;
}

/* 1 in over-frequency, -1 in under-frequency, and 0 between the thresholds. */
static int side_of(const windmpc_grid *grid, const windmpc_config *config)
{
    return (excursion(grid, config) > 0) - (excursion(grid, config) < 0);
}

/* The change of power that frequency-sensitive mode asks for. */
static double sensitive_response(const windmpc_grid *grid, const windmpc_farm *farm)
{
    const windmpc_config *config = farm->config;
    const double band = config->sensitive_dead_band, range = config->sensitive_range;
    const double outside = windmpc_beyond(grid->frequency - config->nominal_hz, -band, band);
    if (outside == 0) return 0;
    return -farm->rating *
           windmpc_clip(outside / config->nominal_hz / config->sensitive_droop, -range, range);
}

/* The change of power that LFSM asks for is `fixed` plus `share` of the power at the threshold. */
typedef struct {
    double fixed, share;
} droop_law;

static droop_law find_droop(const windmpc_grid *grid, const windmpc_farm *farm)
{
    const windmpc_config *config = farm->config;
    const int under = side_of(grid, config) < 0;
    const double droop = under && config->under_droop > 0 ? config->under_droop : config->droop;
    const double on_actual = under && config->under_droop_on_actual >= 0
                                 ? config->under_droop_on_actual
                                 : config->droop_on_actual;
    droop_law law = {0, 0};
    if (side_of(grid, config) == 0) return law;
    const double share = -excursion(grid, config) / config->nominal_hz / droop;
    if (on_actual > 0) {
        law.share = share;
    } else {
        law.fixed = share * farm->rating;
    }
    return law;
}

static double droop_response(const windmpc_grid *grid, const windmpc_farm *farm, double before)
{
    const droop_law law = find_droop(grid, farm);
    return law.fixed + law.share * before;
}

/* Adds the response to frequency to the target's power, which is the base on entry. */
static void respond(windmpc_grid *grid, const windmpc_farm *farm, double available,
                    windmpc_target *target)
{
    const int side = side_of(grid, farm->config);
    const double sensitive = sensitive_response(grid, farm);
    /* A cut from a demand beyond the wind would change nothing, so it comes off what there is. */
    const double most = sensitive < 0 ? available : windmpc_unlimited(farm);
    const double start = windmpc_min(grid->base, most);
    const double before = windmpc_min(grid->power_at_threshold, most);
    const double droop = droop_response(grid, farm, before), after_cut = before + droop;
    double power = start;

    if (sensitive != 0) target->set_by = WINDMPC_SET_BY_FREQUENCY_SENSITIVE;
    if (side < 0) {
        power += droop;
        target->set_by = WINDMPC_SET_BY_UNDER_FREQUENCY;
    } else if (side > 0 && after_cut <= start) {
        power = after_cut;
        target->set_by = WINDMPC_SET_BY_OVER_FREQUENCY;
    }
    grid->cut = windmpc_max(start - power - sensitive, 0);
    target->power = windmpc_max(power + sensitive, 0);
}

/* In over-frequency, and for `return_time` after it, every rise keeps to the return gradient. */
static void limit_return(windmpc_grid *grid, const windmpc_farm *farm, const windmpc_supply *supply,
                         windmpc_target *target)
{
    const windmpc_config *config = farm->config;
    const double last = grid->targets.at[0], most = config->return_gradient * farm->rating;
    const double highest = windmpc_min(last, supply->available) + most;
    const int applies = side_of(grid, config) > 0 || grid->return_left > 0;
    grid->resuming &= side_of(grid, config) <= 0;
    if (grid->resuming && target->power <= last + most) grid->return_left = 0;
    grid->return_left =
        side_of(grid, config) > 0 ? config->return_time : windmpc_max(grid->return_left - 1, 0);
    if (!(applies && config->return_gradient > 0)) return;
    target->headroom = -windmpc_unlimited(farm);
    if (target->power <= highest) return;
    target->power = highest;
    target->set_by = WINDMPC_SET_BY_GRADIENT;
    if (side_of(grid, config) > 0) return;
    /* The base waits too, or the target would jump when the time is over. */
    grid->base = windmpc_min(grid->base, highest + grid->cut);
    grid->handing_over = 1;
}

static int is_curtailed(const windmpc_farm *farm, const windmpc_supply *supply)
{
    return supply->safe > supply->delivered + POWER_BAND * farm->rating;
}

/* The first step may follow a restart, so what the farm delivers is taken to hold the response to
 * the present frequency already. This is its power without that response. */
static double before_response(const windmpc_grid *grid, const windmpc_farm *farm,
                              const windmpc_supply *supply)
{
    const droop_law law = find_droop(grid, farm);
    const double delivered = supply->delivered;
    const double before =
        (delivered - sensitive_response(grid, farm) - law.fixed) / windmpc_max(1 + law.share, TINY);
    /* A farm with no power to spare has not been cut, and one that gives none may have given none.
     */
    const int shows_cut = is_curtailed(farm, supply) && delivered > RESTING_POWER * farm->rating;
    return windmpc_clip(before, 0, shows_cut ? farm->rating : delivered);
}

/* With no demand yet, the order that the farm was following may still stand. In over-frequency it
 * may be as low as what the farm gives. */
static double standing_order(const windmpc_grid *grid, const windmpc_farm *farm,
                             const windmpc_supply *supply)
{
    const double lowest = supply->delivered - sensitive_response(grid, farm);
    return windmpc_clip(lowest, 0, before_response(grid, farm, supply));
}

/* The base starts between the farm's power and the goal, so that no response is made twice. */
static void resume(windmpc_grid *grid, const windmpc_farm *farm, const windmpc_supply *supply,
                   double goal, int has_demand)
{
    const double before = before_response(grid, farm, supply);
    const double delivered = supply->delivered;
    grid->base = windmpc_clip(before, windmpc_min(delivered, goal), windmpc_max(delivered, goal));
    grid->power_at_threshold =
        has_demand ? windmpc_min(before, windmpc_max(goal, delivered)) : before;
    /* A farm that is held under its goal may be on its way back from over-frequency. */
    grid->resuming = is_curtailed(farm, supply) && goal > delivered + HANDOVER * farm->rating;
    grid->return_left = grid->resuming * farm->config->return_time;
    windmpc_fill(&grid->targets, delivered);
}

windmpc_target windmpc_find_target(windmpc_state *state, const windmpc_farm *farm,
                                   const windmpc_input *in, const windmpc_supply *supply)
{
    const windmpc_config *config = farm->config;
    const int first = windmpc_is_first_step(state);
    windmpc_grid *grid = &state->grid;
    windmpc_target target;

    if (first) {
        grid->frequency = config->nominal_hz;
        grid->reserve = windmpc_farm_power(farm, config->reserve);
    }
    const int side_before = side_of(grid, config);
    screen_frequency(state, config->nominal_hz, in->frequency);
    screen_reserve(state, farm, in, supply);
    if (first && in->has_export_limit == 1 && !(in->export_limit >= 0))
        state->export_limit = supply->delivered;
    if (first && !state->has_demand) {
        state->demand = standing_order(grid, farm, supply);
        windmpc_fill(&state->demand_forecast.past, state->demand);
    }

    const double order = find_order(state, farm), limit = export_limit(state, farm);
    const double cap = cap_for(farm, grid->reserve, supply);
    const int falling_back = is_falling_back(grid, config), side = side_of(grid, config);
    double goal = windmpc_min(windmpc_min(order, cap), limit);
    target.headroom = falling_back ? -windmpc_unlimited(farm) : windmpc_min(cap, limit) - order;
    target.set_by = cap < order    ? WINDMPC_SET_BY_RESERVE
                    : falling_back ? WINDMPC_SET_BY_FALLBACK_DEMAND
                                   : WINDMPC_SET_BY_DEMAND;

    if (first) resume(grid, farm, supply, goal, state->has_demand);
    const double actual = actual_base(state, supply);
    if (!first && side != side_before) {
        grid->power_at_threshold = actual;
        grid->handing_over |= side_before > 0;
    }
    /* In over-frequency the base does not rise, and a ramp down starts where it shows. */
    if (side > 0) {
        const double after_cut =
            grid->power_at_threshold + droop_response(grid, farm, grid->power_at_threshold);
        goal = windmpc_min(goal, grid->power_at_threshold);
        grid->base = windmpc_min(grid->base, windmpc_max(goal, after_cut));
    }

    ramp(grid, farm, actual, goal, limit, supply);
    target.power = grid->base;
    target.lacks_reserve = grid->reserve > supply->firm || grid->base > cap + ROUNDING;
    if (WINDMPC_FABS(grid->base - goal) > ROUNDING) {
        target.set_by = WINDMPC_SET_BY_GRADIENT;
        target.headroom = -windmpc_unlimited(farm);
    }
    respond(grid, farm, supply->available, &target);
    limit_return(grid, farm, supply, &target);
    if (target.power >= limit && windmpc_max(target.power, windmpc_min(order, cap)) > limit) {
        target.power = limit;
        target.set_by = WINDMPC_SET_BY_EXPORT_LIMIT;
    }
    target.limit = limit;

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
    return windmpc_clip(target.power + change, 0, target.limit);
}
