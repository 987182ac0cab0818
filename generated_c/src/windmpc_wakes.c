/* Which turbines stand in whose wakes, what those met a while ago, and what a wake costs.
 *
 * A few turbines are surveyed at each step, in turn, so no step's work grows with all the pairs. */
#include "windmpc_supply.h"

/* [pu] A turbine needs all its wind up to rated power, and none of it beyond this. */
#define PLENTIFUL_POWER 2.0
/* [pu] Added to each of two powers whose ratio prices a wake, so that a calm counts for little. */
#define PRICE_FLOOR 0.1
/* [s] Filters a wake's price, against a noisy wind direction. */
#define WAKE_PRICE_TIME 30.0
/* [turbines/step] 250 are surveyed in half a minute, which a wake needs to reach the next one. */
#define WAKE_SURVEYS 8

typedef struct {
    double east, north;
} direction;

/* What prices a wake, for each turbine. */
typedef struct {
    double need;  /* 0..1: how far it needs all of its wind */
    double power; /* in its mean wind */
} exposure;

/* The unit vector along which wind from `degrees` blows: the sine series of a 64th of the angle,
 * doubled six times. */
static direction downwind(double degrees)
{
    const double angle = degrees * (3.14159265358979323846 / 180 / 64), q = angle * angle;
    double sine = angle * (1 - q / 6 * (1 - q / 20 * (1 - q / 42 * (1 - q / 72))));
    double cosine = WINDMPC_SQRT(1 - sine * sine);
    for (int doubling = 0; doubling < 6; ++doubling) {
        const double doubled = 2 * sine * cosine;
        cosine = 1 - 2 * sine * sine;
        sine = doubled;
    }
    const direction along = {-sine, -cosine};
    return along;
}

/* Where a rotor stands in the wake of turbine j, so many metres behind and beside it. */
static windmpc_wake_source wake_of(int j, const windmpc_type *source, const windmpc_type *target,
                                   double behind, double beside)
{
    windmpc_wake_source found = {behind, 0, 0, j};
    const double radius = source->rotor_radius, own = target->rotor_radius;
    if (behind <= radius || beside > behind * WAKE_GROWTH / 2 + radius + own) return found;
    const double wake_radius = WINDMPC_SQRT(radius * (radius + behind * WAKE_GROWTH));
    const double above = target->hub_height - source->hub_height;
    const double apart = above == 0 ? beside : WINDMPC_SQRT(beside * beside + above * above);
    const double most = windmpc_min(windmpc_square(wake_radius / own), 1);
    const double inside = windmpc_max(1 - windmpc_square(apart / wake_radius), 0);
    found.cover = windmpc_clip((wake_radius + own - apart) / (2 * own), 0, most) *
                  windmpc_min(behind / radius - 1, 1);
    found.core = windmpc_square(inside * inside);
    return found;
}

/* The strongest wakes that a survey has found so far, in order, and a spare place at the end. */
typedef struct {
    windmpc_wake_source sources[WAKE_SOURCES + 2];
    double strengths[WAKE_SOURCES + 2];
    double total; /* of all, the weaker ones too */
} ranking;

static void rank(ranking *found, windmpc_wake_source source, double strength)
{
    int k = WAKE_SOURCES + 1;
    for (; k > 0 && strength > found->strengths[k - 1]; --k) {
        found->sources[k] = found->sources[k - 1];
        found->strengths[k] = found->strengths[k - 1];
    }
    found->sources[k] = source;
    found->strengths[k] = strength;
    found->total += strength;
}

/* Each source fades as the strongest of those left out nears it, so that nothing jumps when two
 * change places. */
static void keep_sources(windmpc_wake *wake, const ranking *found)
{
    double listed = 0;
    wake->count = 0;
    for (int k = 0; k < WAKE_SOURCES && found->strengths[k] > 0; ++k, ++wake->count) {
        const double nearness = found->strengths[WAKE_SOURCES] / found->strengths[k];
        wake->sources[k] = found->sources[k];
        wake->sources[k].cover *= 1 - nearness * nearness;
        listed += found->strengths[k] * (1 - nearness * nearness);
    }
    wake->all_over_listed = found->total / windmpc_max(listed, TINY);
}

/* Finds the wakes on turbine i, and the price of its own: what the turbines behind it lose for each
 * watt that it takes. The nearest of them count most, as their own wakes hide its wake from the
 * rest. */
static void survey(windmpc_wake *wake, const windmpc_farm *farm, int i, direction wind,
                   const exposure *exposures)
{
    const windmpc_config *config = farm->config;
    double loss = 0, strongest = TINY;
    ranking found;
    WINDMPC_MEMSET(&found, 0, sizeof found);
    for (int j = 0; j < TURBINES; ++j) {
        const double dx = config->x[i] - config->x[j], dy = config->y[i] - config->y[j];
        const double behind = dx * wind.east + dy * wind.north, distance = WINDMPC_FABS(behind);
        const double beside = WINDMPC_FABS(dx * wind.north - dy * wind.east);
        const windmpc_type *upstream = farm->turbines[behind < 0 ? i : j].type;
        const windmpc_type *downstream = farm->turbines[behind < 0 ? j : i].type;
        const windmpc_wake_source source = wake_of(j, upstream, downstream, distance, beside);
        if (source.cover <= 0) continue;
        const double strength = source.cover * windmpc_deficit(upstream, distance);
        if (behind < 0) {
            loss += exposures[j].need * exposures[j].power * strength * windmpc_square(strength);
            strongest = windmpc_max(strongest, strength);
        } else {
            rank(&found, source, strength);
        }
    }
    wake->price = loss / (windmpc_square(strongest) * exposures[i].power);
    keep_sources(wake, &found);
}

void windmpc_survey_wakes(windmpc_state *state, const windmpc_farm *farm)
{
    windmpc_wakes *wakes = &state->wakes;
    const int first = windmpc_is_first_step(state);
    const int surveys = first || TURBINES < WAKE_SURVEYS ? TURBINES : WAKE_SURVEYS;
    const double rate = first ? 1 : 1 / WAKE_PRICE_TIME;
    const direction wind = downwind(state->direction);
    exposure exposures[TURBINES];

    wakes->speed = LEAST_MEAN_WIND;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_turbine_state *self = &state->turbines[i];
        const double power =
            windmpc_wind_power(farm->turbines[i].type, self->estimate.mean_wind, PLENTIFUL_POWER);
        exposures[i].need = self->reading.running * windmpc_min(PLENTIFUL_POWER - power, 1);
        exposures[i].power = farm->turbines[i].rating * (power + PRICE_FLOOR);
        wakes->speed = windmpc_max(wakes->speed, self->estimate.mean_wind);
    }
    for (int k = 0; k < surveys; ++k) {
        survey(&state->turbines[wakes->next_survey].wake, farm, wakes->next_survey, wind,
               exposures);
        wakes->next_survey = (wakes->next_survey + 1) % TURBINES;
    }
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_wake *wake = &state->turbines[i].wake;
        wake->mean_price += rate * (wake->price - wake->mean_price);
    }
}

static void record(const windmpc_state *state, float *ring, double value)
{
    float *newest = &ring[state->wakes.newest_slot];
    *newest = (float)(state->wakes.slot_is_full ? ((double)*newest + value) / 2 : value);
    for (int k = 0; k < WAKE_SLOTS && windmpc_is_first_step(state); ++k) ring[k] = (float)value;
}

void windmpc_record_wakes(windmpc_state *state, const windmpc_prediction *predictions)
{
    windmpc_wakes *wakes = &state->wakes;
    wakes->slot_is_full = windmpc_is_first_step(state) || !wakes->slot_is_full;
    wakes->newest_slot = (wakes->newest_slot + !wakes->slot_is_full) % WAKE_SLOTS;
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine_state *self = &state->turbines[i];
        record(state, self->wake.past_wind, self->estimate.x[X_WIND]);
        record(state, self->wake.past_ct, predictions[i].ct);
    }
}

double windmpc_past(const windmpc_wakes *wakes, const float *ring, double seconds)
{
    const double back = windmpc_clip((seconds - wakes->slot_is_full + 0.5) / 2, 0, WAKE_SLOTS - 2);
    const int whole = (int)back, slot = wakes->newest_slot + WAKE_SLOTS - whole;
    const double newer = (double)ring[slot % WAKE_SLOTS];
    const double older = (double)ring[(slot - 1) % WAKE_SLOTS];
    return newer + (back - whole) * (older - newer);
}
