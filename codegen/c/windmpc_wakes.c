/* What the turbines do to each other: the cost of a wake, and the preview that it gives.
 *
 * Preview: what upstream turbines met a while ago is about to arrive. The trends of the upstream
 * wind and of its wake, delayed by the travel time, are inputs to each turbine's wind model. How
 * much each is worth is learnt from that turbine's forecast errors. */
#include "windmpc_core.h"

enum { WINDOW = 4 }; /* s averaged on each side of a trend, to bear an uncertain travel time */
#define MEMORY 600.0 /* s */
#define PRIOR 0.002  /* (m/s)^2 per s^2 of trend that a fit must outweigh */

/* The unit vector along which wind from `degrees` (-360..720) blows. */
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
    if (*along <= radius || across > *along / 4 + 2 * radius) return 0;
    wake = WINDMPC_SQRT(radius * (radius + *along / 2));
    return windmpc_clip((wake + radius - across) / (2 * radius), 0, 1) *
           windmpc_min(*along / radius - 1, 1);
}

/* Updates each turbine's `wake_cost`, averaged over 30 s to bear a noisy wind direction. */
void windmpc_price_wakes(windmpc_mode *mode, const windmpc_config *config,
                         const windmpc_common *common)
{
    const double rate = mode->age < 1 ? 1 : 1.0 / 30;
    double east, north;
    downwind(common->direction, &east, &north);
    for (int j = 0; j < TURBINES; ++j) mode->turbines[j].wake_cost *= 1 - rate;
    for (int i = 0; i < TURBINES; ++i) {
        /* A turbine needs all its wind up to rated power, and none of it beyond twice that. */
        const double need =
            windmpc_min(2 - windmpc_wind_power(config, mode->turbines[i].mean_wind, 2), 1);
        if (!common->readings[i].running) continue;
        for (int j = 0; j < TURBINES; ++j) {
            double along;
            const double cover = wake_cover(config, i, j, east, north, &along);
            if (cover <= 0) continue;
            mode->turbines[j].wake_cost +=
                rate * need * cover * 0.5 / (1 + along / (4 * config->rotor_radius));
        }
    }
}

/* The change per second over the 2 * WINDOW samples that end `age` steps ago. */
static double trend(const windmpc_preview *source, int newest, int age, int signal)
{
    double sum = 0;
    for (int k = 0; k < 2 * WINDOW; ++k) {
        const double sample = source->history[(newest + HISTORY - age - k) % HISTORY][signal];
        sum += k < WINDOW ? sample : -sample;
    }
    return sum / (WINDOW * WINDOW);
}

static void gather(windmpc_mode *mode, const windmpc_config *config, int i, double east,
                   double north, double speed)
{
    const double radius = config->rotor_radius, oldest = HISTORY - 2 * WINDOW - 1;
    double *trends = mode->previews[i].trend, total = 0;
    trends[0] = trends[1] = 0;
    for (int j = 0; j < TURBINES; ++j) {
        double along, weight, cover = wake_cover(config, i, j, east, north, &along);
        /* The trend is centred on what arrives two seconds from now. */
        const double age = windmpc_max(along / speed - WINDOW - 1.5, 0);
        if (cover <= 0 || age >= oldest) continue;
        /* The nearest turbine in line counts most. Every factor fades, so no weight ever jumps. */
        cover *= windmpc_min((oldest - age) / 10, 1);
        weight = cover * (radius / along) * (radius / along) * (radius / along);
        for (int s = 0; s < PREVIEWS; ++s) {
            const int whole = (int)age;
            const double newer = trend(&mode->previews[j], mode->newest, whole, s);
            const double older = trend(&mode->previews[j], mode->newest, whole + 1, s);
            trends[s] += weight * cover * (newer + (age - whole) * (older - newer));
        }
        total += weight;
    }
    for (int s = 0; s < PREVIEWS; ++s) trends[s] /= total + 1e-6;
}

/* Sets each preview's `push`. The winds are this step's, the thrust coefficients the last one's. */
void windmpc_look_upstream(windmpc_mode *mode, const windmpc_config *config,
                           const windmpc_common *common)
{
    double east, north, speed = 1;
    mode->newest = (mode->newest + 1) % HISTORY;
    for (int i = 0; i < TURBINES; ++i) {
        const windmpc_turbine *turbine = &mode->turbines[i];
        /* Ct is first known on the second step, so the ring is filled until then. */
        for (int k = 0; k < (mode->age < 2 ? HISTORY : 1); ++k) {
            double *sample = mode->previews[i].history[(mode->newest + k) % HISTORY];
            sample[0] = turbine->wind;
            sample[1] = turbine->mean_wind * turbine->ct;
        }
        speed = windmpc_max(speed, turbine->mean_wind);
    }

    downwind(common->direction, &east, &north);
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_preview *preview = &mode->previews[i];
        const double error = mode->turbines[i].filter.errors[0];
        double gains[PREVIEWS];
        preview->push = 0;
        if (!(config->wake_preview > 0)) continue;
        for (int s = 0; s < PREVIEWS; ++s) {
            /* The error that there would have been without this signal, regressed on it. */
            const double x = preview->trend[s];
            const double unexplained =
                error + preview->product[s] / (preview->energy[s] + PRIOR) * x;
            preview->product[s] += (x * unexplained - preview->product[s]) / MEMORY;
            preview->energy[s] += (x * x - preview->energy[s]) / MEMORY;
            gains[s] = preview->product[s] / (preview->energy[s] + PRIOR);
        }
        gather(mode, config, i, east, north, speed);
        for (int s = 0; s < PREVIEWS; ++s) preview->push += gains[s] * preview->trend[s];
        preview->push = windmpc_clip(preview->push, -1, 1);
    }
}
