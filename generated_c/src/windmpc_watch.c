#include "windmpc_watch.h"

double windmpc_miss_band(double demand) { return MISS_SHARE * demand + MISS_FLOOR * TURBINES; }

int windmpc_judge(windmpc_watch *watch, const windmpc_config *config, windmpc_common *common,
                  const windmpc_trace *demands, windmpc_delivery delivery, int limited)
{
    const double band = windmpc_miss_band(demands->at[0]);
    const double slack = delivery.slack + config->power_lag;
    const windmpc_span owed = windmpc_recall(demands, delivery.delay + 1, slack);
    const double error = windmpc_clip(windmpc_beyond(delivery.power, owed.low, owed.high) / band,
                                      -WORST_MISS, WORST_MISS);

    if (delivery.measured) {
        const double sign = error < 0 ? 1 : -1;
        const int warned = watch->calm <= delivery.delay + slack + LATER_BY;
        watch->misses =
            (WINDMPC_FABS(error) > 1) * sign * windmpc_clip(sign * watch->misses + 1, 1, PATIENCE);
        watch->over += (windmpc_max(error, 0) - watch->over) / SWING_TIME;
        watch->under += (windmpc_max(-error, 0) - watch->under) / SWING_TIME;
        watch->unforeseen += (!warned * WINDMPC_FABS(error) - watch->unforeseen) / SWING_TIME;
    }
    watch->calm = limited ? 0 : windmpc_min(watch->calm + 1, TRACE);
    if (windmpc_min(watch->over, watch->under) > SWING_LEVEL) {
        for (int i = 0; i < TURBINES; ++i) common->readings[i].rejected |= WINDMPC_REJECTED_SWING;
    }
    return limited || WINDMPC_FABS(watch->misses) >= PATIENCE || watch->unforeseen > 1;
}
