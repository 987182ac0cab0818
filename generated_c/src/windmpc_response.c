#include "windmpc_response.h"

void windmpc_fill(windmpc_trace *trace, double value)
{
    for (int k = 0; k < TRACE; ++k) trace->at[k] = value;
}

void windmpc_push(windmpc_trace *trace, double value)
{
    const windmpc_trace before = *trace;
    WINDMPC_MEMCPY(trace->at + 1, before.at, (TRACE - 1) * sizeof(double));
    trace->at[0] = value;
}

static int entry(double age) { return (int)windmpc_clip(age, 0, TRACE - 2); }

windmpc_span windmpc_recall(const windmpc_trace *trace, double delay, double slack)
{
    const int whole = entry(delay), last = entry(delay + slack + LATER_BY + 0.5);
    windmpc_span span;
    span.value = trace->at[whole] + (delay - whole) * (trace->at[whole + 1] - trace->at[whole]);
    span.oldest = trace->at[last];
    span.low = span.high = span.value;
    for (int k = entry(delay - SOONER_BY); k <= last; ++k) {
        span.low = windmpc_min(span.low, trace->at[k]);
        span.high = windmpc_max(span.high, trace->at[k]);
    }
    return span;
}

/* exp(-time / lag): the series for a 256th of it, squared eight times. */
static double decay(double time, double lag)
{
    double x, value;
    if (!(lag > 0)) return 0;
    x = time / windmpc_max(lag, TINY) / 256;
    value = 1 / (1 + x * (1 + x / 2 * (1 + x / 3 * (1 + x / 4))));
    for (int k = 0; k < 8; ++k) value *= value;
    return value;
}

void windmpc_rest_at(windmpc_response *response, double power)
{
    windmpc_fill(&response->means, power);
    response->reached = power;
}

void windmpc_follow(windmpc_response *response, const windmpc_config *config, double setpoint)
{
    const double time = 1.0 / SUBSTEPS, most = time * config->turbine_ramp;
    const double part = 1 - decay(time, config->power_lag);
    const double mean_part = 1 - part * config->power_lag / time;
    double mean = 0;
    for (int k = 0; k < SUBSTEPS; ++k) {
        const double gap = setpoint - response->reached;
        mean += time * (response->reached + windmpc_clip(mean_part * gap, -most / 2, most / 2));
        response->reached += windmpc_clip(part * gap, -most, most);
    }
    windmpc_push(&response->means, mean);
}

double windmpc_reach(const windmpc_config *config)
{
    /* The ramp binds from the lag times it, and for the whole second from one more. */
    return config->turbine_ramp * (config->power_lag + 0.5);
}

double windmpc_lead(const windmpc_config *config, double change, int turbines)
{
    const double left = decay(1, config->power_lag), most = turbines * config->turbine_ramp;
    return windmpc_min(LEAD_SHARE * left / (1 - left), MOST_LEAD) *
           windmpc_clip(change, -most, most);
}
