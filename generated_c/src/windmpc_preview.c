#include "windmpc_preview.h"

/* The change per second over the two windows that end `age` steps ago. */
static double trend(const windmpc_wakes *wakes, int from, int signal, double age)
{
    double sum = 0;
    for (int k = 0; k < 2 * PREVIEW_WINDOW; k += 2) {
        const double mean = windmpc_past(wakes, from, signal, age + k + 0.5);
        sum += k < PREVIEW_WINDOW ? mean : -mean;
    }
    return 2 * sum / (PREVIEW_WINDOW * PREVIEW_WINDOW);
}

static void gather(double *trends, const windmpc_config *config, const windmpc_wakes *wakes,
                   const windmpc_estimate *turbines, const windmpc_wake *wake)
{
    const double oldest = WAKE_HISTORY - 3 * PREVIEW_WINDOW;
    double total = 0;
    trends[PAST_WIND] = trends[PAST_CT] = 0;
    for (int k = 0; k < wake->count; ++k) {
        const windmpc_source *source = &wake->sources[k];
        const double age =
            windmpc_max(source->along / wakes->speed - PREVIEW_WINDOW - PREVIEW_LEAD, 0);
        /* The nearest turbine in line counts most. Every factor fades, so no weight ever jumps. */
        const double cover = source->cover * windmpc_ramp01((oldest - age) / PREVIEW_FADE);
        const double near = config->rotor_radius / source->along;
        const double weight = cover * near * near * near;
        if (cover <= 0) continue;
        trends[PAST_WIND] += weight * cover * trend(wakes, source->from, PAST_WIND, age);
        trends[PAST_CT] += weight * cover * trend(wakes, source->from, PAST_CT, age) *
                           turbines[source->from].mean_wind;
        total += weight;
    }
    for (int s = 0; s < PAST_SIGNALS; ++s) trends[s] /= total + PREVIEW_LEAST_WEIGHT;
}

static double gain(const windmpc_preview *preview, int s)
{
    return preview->product[s] / (preview->energy[s] + PREVIEW_PRIOR);
}

double windmpc_look_upstream(windmpc_preview *preview, const windmpc_config *config,
                             const windmpc_wakes *wakes, const windmpc_estimate *turbines, int i)
{
    double push = 0;
    if (!(config->wake_preview > 0)) return 0;
    for (int s = 0; s < PAST_SIGNALS; ++s) {
        /* The error that there would have been without this signal, regressed on it. */
        const double x = preview->trend[s];
        const double unexplained = turbines[i].filter.errors[0] + gain(preview, s) * x;
        preview->product[s] += (x * unexplained - preview->product[s]) / PREVIEW_MEMORY;
        preview->energy[s] += (x * x - preview->energy[s]) / PREVIEW_MEMORY;
    }
    gather(preview->trend, config, wakes, turbines, &wakes->of[i]);
    for (int s = 0; s < PAST_SIGNALS; ++s) push += gain(preview, s) * preview->trend[s];
    return windmpc_clip(push, -MOST_PUSH, MOST_PUSH);
}
