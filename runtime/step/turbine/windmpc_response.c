/* How a turbine's power answers its set-points: late, with a lag, and no faster than its ramp.
 *
 * A trace holds one value for each of the last steps, newest first. What is measured `delay`
 * seconds later than on an ideal link answers the entry `delay`. */
#include "windmpc_physics.h"

/* [1] Of the lead that would cancel the lag; less, as the lag may be shorter than it is told. */
#define LEAD_SHARE 0.9
/* [1] More would make too much of a wrong lag, and of noise. */
#define MOST_LEAD 1.5
/* [s] Beyond this lag, a turbine more and more counts as slow; fully from twice it. */
#define USUAL_LAG 3.5

void windmpc_fill(windmpc_trace *trace, double value)
{
    for (int k = 0; k < TRACE_STEPS; ++k) trace->at[k] = value;
}

void windmpc_push(windmpc_trace *trace, double value)
{
    const windmpc_trace before = *trace;
    WINDMPC_MEMCPY(trace->at + 1, before.at, (TRACE_STEPS - 1) * sizeof(double));
    trace->at[0] = value;
}

static int entry(double age) { return (int)windmpc_clip(age, 0, TRACE_STEPS - 2); }

windmpc_span windmpc_recall(const windmpc_trace *trace, double delay, double slack)
{
    const int whole = entry(delay), last = entry(delay + slack + LATE_MARGIN + 0.5);
    windmpc_span span;
    span.value = trace->at[whole] + (delay - whole) * (trace->at[whole + 1] - trace->at[whole]);
    span.low = span.high = span.value;
    for (int k = entry(delay - EARLY_MARGIN); k <= last; ++k) {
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

static double lag_of(const windmpc_link *link, double change)
{
    return change < 0 && link->power_lag_down >= 0 ? link->power_lag_down : link->power_lag;
}

void windmpc_rest_at(windmpc_response *response, double power)
{
    windmpc_fill(&response->means, power);
    response->reached = power;
}

void windmpc_follow(windmpc_response *response, const windmpc_link *link, double setpoint)
{
    const double time = 1.0 / SUBSTEPS, most = time * link->turbine_ramp;
    const double lag = lag_of(link, setpoint - response->reached);
    const double part = 1 - decay(time, lag), mean_part = 1 - part * lag / time;
    double mean = 0;
    for (int k = 0; k < SUBSTEPS; ++k) {
        const double gap = setpoint - response->reached;
        mean += time * (response->reached + windmpc_clip(mean_part * gap, -most / 2, most / 2));
        response->reached += windmpc_clip(part * gap, -most, most);
    }
    windmpc_push(&response->means, mean);
}

double windmpc_ramp_reach(const windmpc_link *link)
{
    /* The ramp starts to bind at a gap of ramp * lag, and binds for a whole second at ramp *
     * (lag + 1). This is midway. */
    return link->turbine_ramp * (link->power_lag + 0.5);
}

/* What would cancel this lag within a second. */
static double full_lead(double lag)
{
    const double left = decay(1, lag);
    return left / (1 - left);
}

/* A long lag is led as if it were as much shorter as it may be. */
static double lead_for(double lag)
{
    return windmpc_max(windmpc_min(LEAD_SHARE * full_lead(lag), MOST_LEAD),
                       LEAD_SHARE * full_lead(lag - EARLY_MARGIN));
}

double windmpc_lead(const windmpc_link *link, double change)
{
    const double most = link->turbine_ramp;
    return lead_for(lag_of(link, change)) * windmpc_clip(change, -most, most);
}

double windmpc_lag_left(const windmpc_link *link)
{
    const double lag = (link->power_lag + lag_of(link, -1)) / 2;
    return windmpc_min(lag, EARLY_MARGIN) / 2;
}

static double slowness(const windmpc_link *link)
{
    return windmpc_ramp01(link->power_lag / USUAL_LAG - 1);
}

double windmpc_still_ahead(const windmpc_link *link, double ahead)
{
    const double age = windmpc_loop_delay(link) + link->refresh - 1;
    return slowness(link) * ahead * decay(age, link->power_lag);
}

double windmpc_within_lag(const windmpc_link *link, double power, double wind_power)
{
    const double left = decay(1, link->power_lag);
    return left * power + (1 - left) * wind_power + (1 - slowness(link));
}
