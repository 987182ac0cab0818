#include "windmpc_wakes.h"

enum { SLOTS = WAKE_HISTORY / 2 };

/* The unit vector along which wind from `degrees` blows: the sine series of a 64th of the angle,
 * doubled six times. */
static void downwind(double degrees, double *east, double *north)
{
    const double angle = degrees * (3.14159265358979323846 / 180 / 64), q = angle * angle;
    double sine = angle * (1 - q / 6 * (1 - q / 20 * (1 - q / 42 * (1 - q / 72))));
    double cosine = WINDMPC_SQRT(1 - sine * sine);
    for (int doubling = 0; doubling < 6; ++doubling) {
        const double doubled = 2 * sine * cosine;
        cosine = 1 - 2 * sine * sine;
        sine = doubled;
    }
    *east = -sine;
    *north = -cosine;
}

/* How much of a rotor a wake covers, 0..1, at so many metres behind and beside its source. */
static double wake_cover(double radius, double along, double across)
{
    double wake;
    if (along <= radius || across > along * WAKE_GROWTH / 2 + 2 * radius) return 0;
    wake = WINDMPC_SQRT(radius * (radius + along * WAKE_GROWTH));
    return windmpc_ramp01((wake + radius - across) / (2 * radius)) *
           windmpc_min(along / radius - 1, 1);
}

/* Keeps the strongest of `found`, which are in order. Each fades as the next one's strength nears
 * its own, so that nothing jumps when two change places. */
static void keep_sources(windmpc_wake *wake, const windmpc_source *found, const double *strengths,
                         double total)
{
    double kept = 0;
    for (wake->count = 0; wake->count < WAKE_SOURCES && strengths[wake->count] > 0; ++wake->count) {
        const double strength = strengths[wake->count], near = strengths[WAKE_SOURCES] / strength;
        wake->sources[wake->count] = found[wake->count];
        wake->sources[wake->count].cover *= 1 - near * near;
        kept += strength * (1 - near * near);
    }
    wake->rest = total / windmpc_max(kept, TINY);
}

/* Finds the wakes on turbine i, and the price of its own. `needs` is 0..1 for each turbine. A deep
 * wake hides those from further upstream, and a watt given up frees more of it the weaker the
 * turbine's own wind is. */
static void survey(windmpc_wake *wake, const windmpc_config *config, int i, double east,
                   double north, const double *needs, const double *powers)
{
    windmpc_source found[WAKE_SOURCES + 2];
    double strengths[WAKE_SOURCES + 2] = {0}, total = 0, deep = 0, strongest = TINY;
    WINDMPC_MEMSET(found, 0, sizeof found);
    wake->price = 0;
    for (int j = 0; j < TURBINES; ++j) {
        const double dx = config->x[i] - config->x[j], dy = config->y[i] - config->y[j];
        const double behind = dx * east + dy * north, along = WINDMPC_FABS(behind);
        const double cover =
            wake_cover(config->rotor_radius, along, WINDMPC_FABS(dx * north - dy * east));
        double strength;
        int k = WAKE_SOURCES + 1;
        if (cover <= 0) continue;
        strength = cover * windmpc_deficit(config, along);
        if (behind < 0) {
            wake->price += needs[j] * strength;
            deep += needs[j] * powers[j] * strength * windmpc_square(strength);
            strongest = windmpc_max(strongest, strength);
            continue;
        }
        total += strength;
        for (; k > 0 && strength > strengths[k - 1]; --k) {
            found[k] = found[k - 1];
            strengths[k] = strengths[k - 1];
        }
        found[k].along = along;
        found[k].cover = cover;
        found[k].from = j;
        strengths[k] = strength;
    }
    if (config->deep_wakes > 0) wake->price = deep / (windmpc_square(strongest) * powers[i]);
    keep_sources(wake, found, strengths, total);
}

void windmpc_remember(windmpc_wakes *wakes, const windmpc_estimate *turbines, double age)
{
    wakes->full = age < 1 || !wakes->full;
    wakes->newest = (wakes->newest + !wakes->full) % SLOTS;
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_wake *wake = &wakes->of[i];
        const double now[PAST_SIGNALS] = {turbines[i].x[GUST], wake->ct};
        for (int s = 0; s < PAST_SIGNALS; ++s) {
            float *newest = &wake->past[wakes->newest][s];
            *newest = (float)(wakes->full ? ((double)*newest + now[s]) / 2 : now[s]);
            for (int k = 0; k < SLOTS && age < 1; ++k) wake->past[k][s] = (float)now[s];
        }
    }
}

void windmpc_follow_wakes(windmpc_wakes *wakes, const windmpc_config *config,
                          const windmpc_common *common, const windmpc_estimate *turbines,
                          double age)
{
    const int surveys = age < 1 || TURBINES < WAKE_SURVEYS ? TURBINES : WAKE_SURVEYS;
    const double rate = age < 1 ? 1 : 1 / WAKE_COST_TIME;
    double east, north, needs[TURBINES], powers[TURBINES];
    downwind(common->direction, &east, &north);
    wakes->speed = LEAST_MEAN_WIND;
    for (int i = 0; i < TURBINES; ++i) {
        const double power = windmpc_wind_power(config, turbines[i].mean_wind, NEEDLESS_POWER);
        needs[i] = common->readings[i].running * windmpc_min(NEEDLESS_POWER - power, 1);
        powers[i] = power + PRICED_POWER;
        wakes->speed = windmpc_max(wakes->speed, turbines[i].mean_wind);
    }
    for (int k = 0; k < surveys; ++k) {
        survey(&wakes->of[wakes->next], config, wakes->next, east, north, needs, powers);
        wakes->next = (wakes->next + 1) % TURBINES;
    }
    for (int i = 0; i < TURBINES; ++i) {
        wakes->of[i].cost += rate * (wakes->of[i].price - wakes->of[i].cost);
    }
}

double windmpc_past(const windmpc_wakes *wakes, int from, int signal, double seconds)
{
    const double back = windmpc_clip((seconds - wakes->full + 0.5) / 2, 0, SLOTS - 2);
    const int whole = (int)back, slot = wakes->newest + SLOTS - whole;
    const double newer = (double)wakes->of[from].past[slot % SLOTS][signal];
    const double older = (double)wakes->of[from].past[(slot - 1) % SLOTS][signal];
    return newer + (back - whole) * (older - newer);
}
