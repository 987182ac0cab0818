#include "windmpc_wakes.h"

#include "windmpc_model.h"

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

/* How much of turbine i the wake of turbine j covers, 0..1, `along` metres downwind of j. */
static double wake_cover(const windmpc_config *config, int i, int j, double east, double north,
                         double *along)
{
    const double dx = config->x[i] - config->x[j], dy = config->y[i] - config->y[j];
    const double radius = config->rotor_radius, across = WINDMPC_FABS(dx * north - dy * east);
    double wake;
    *along = dx * east + dy * north;
    if (*along <= radius || across > *along * WAKE_GROWTH / 2 + 2 * radius) return 0;
    wake = WINDMPC_SQRT(radius * (radius + *along * WAKE_GROWTH));
    return windmpc_clip((wake + radius - across) / (2 * radius), 0, 1) *
           windmpc_min(*along / radius - 1, 1);
}

void windmpc_price_wakes(windmpc_wakes *wakes, const windmpc_config *config,
                         const windmpc_common *common, const windmpc_estimate *turbines, double age)
{
    const double rate = age < 1 ? 1 : 1 / WAKE_COST_TIME;
    double east, north;
    downwind(common->direction, &east, &north);
    for (int j = 0; j < TURBINES; ++j) wakes->cost[j] *= 1 - rate;
    for (int i = 0; i < TURBINES; ++i) {
        const double need = windmpc_min(
            NEEDLESS_POWER - windmpc_wind_power(config, turbines[i].mean_wind, NEEDLESS_POWER), 1);
        if (!common->readings[i].running) continue;
        for (int j = 0; j < TURBINES; ++j) {
            double along;
            const double cover = wake_cover(config, i, j, east, north, &along);
            if (cover <= 0) continue;
            wakes->cost[j] += rate * need * cover * WAKE_DEFICIT /
                              (1 + along / (WAKE_HALVING * config->rotor_radius));
        }
    }
}

/* The change per second over the 2 * PREVIEW_WINDOW samples that end `age` steps ago. */
static double trend(const windmpc_preview *source, int newest, int age, int signal)
{
    double sum = 0;
    for (int k = 0; k < 2 * PREVIEW_WINDOW; ++k) {
        const double sample =
            source->history[(newest + PREVIEW_HISTORY - age - k) % PREVIEW_HISTORY][signal];
        sum += k < PREVIEW_WINDOW ? sample : -sample;
    }
    return sum / (PREVIEW_WINDOW * PREVIEW_WINDOW);
}

static void gather(windmpc_wakes *wakes, const windmpc_config *config, int i, double east,
                   double north, double speed)
{
    const double radius = config->rotor_radius, oldest = PREVIEW_HISTORY - 2 * PREVIEW_WINDOW - 1;
    double *trends = wakes->previews[i].trend, total = 0;
    trends[0] = trends[1] = 0;
    for (int j = 0; j < TURBINES; ++j) {
        double along, weight, cover = wake_cover(config, i, j, east, north, &along);
        const double age = windmpc_max(along / speed - PREVIEW_WINDOW - PREVIEW_LEAD, 0);
        if (cover <= 0 || age >= oldest) continue;
        /* The nearest turbine in line counts most. Every factor fades, so no weight ever jumps. */
        cover *= windmpc_min((oldest - age) / PREVIEW_FADE, 1);
        weight = cover * (radius / along) * (radius / along) * (radius / along);
        for (int s = 0; s < PREVIEWS; ++s) {
            const int whole = (int)age;
            const double newer = trend(&wakes->previews[j], wakes->newest, whole, s);
            const double older = trend(&wakes->previews[j], wakes->newest, whole + 1, s);
            trends[s] += weight * cover * (newer + (age - whole) * (older - newer));
        }
        total += weight;
    }
    for (int s = 0; s < PREVIEWS; ++s) trends[s] /= total + PREVIEW_LEAST_WEIGHT;
}

void windmpc_look_upstream(windmpc_wakes *wakes, const windmpc_config *config,
                           const windmpc_common *common, const windmpc_estimate *turbines,
                           double age)
{
    double east, north, speed = LEAST_MEAN_WIND;
    wakes->newest = (wakes->newest + 1) % PREVIEW_HISTORY;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_estimate *turbine = &turbines[i];
        /* Ct is first known on the second step, so the ring is filled until then. */
        for (int k = 0; k < (age < 2 ? PREVIEW_HISTORY : 1); ++k) {
            double *sample = wakes->previews[i].history[(wakes->newest + k) % PREVIEW_HISTORY];
            sample[0] = turbine->x[GUST];
            sample[1] = turbine->mean_wind * wakes->ct[i];
        }
        speed = windmpc_max(speed, turbine->mean_wind);
    }

    downwind(common->direction, &east, &north);
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_preview *preview = &wakes->previews[i];
        const double error = turbines[i].filter.errors[0];
        double gains[PREVIEWS];
        preview->push = 0;
        if (!(config->wake_preview > 0)) continue;
        for (int s = 0; s < PREVIEWS; ++s) {
            /* The error that there would have been without this signal, regressed on it. */
            const double x = preview->trend[s];
            const double unexplained =
                error + preview->product[s] / (preview->energy[s] + PREVIEW_PRIOR) * x;
            preview->product[s] += (x * unexplained - preview->product[s]) / PREVIEW_MEMORY;
            preview->energy[s] += (x * x - preview->energy[s]) / PREVIEW_MEMORY;
            gains[s] = preview->product[s] / (preview->energy[s] + PREVIEW_PRIOR);
        }
        gather(wakes, config, i, east, north, speed);
        for (int s = 0; s < PREVIEWS; ++s) preview->push += gains[s] * preview->trend[s];
        preview->push = windmpc_clip(preview->push, -MOST_PUSH, MOST_PUSH);
    }
}
