#include "windmpc_observe.h"

/* Returns what the turbine's power should be. */
static windmpc_span observe_turbine(windmpc_observer *observer, const windmpc_config *config,
                                    windmpc_common *common, double age, double gain, int i)
{
    windmpc_reading *reading = &common->readings[i];
    windmpc_response *response = &observer->responses[i];
    windmpc_estimate *turbine = &observer->turbines[i];
    windmpc_stray *stray = &observer->strays[i];
    const double even = windmpc_min(common->demand / windmpc_max(common->running, 1), 1);
    const double able = common->started ? turbine->counted_on : 2 * TELLING_POWER;
    windmpc_span expected, plausible;

    if (!common->started) windmpc_rest_at(response, even);
    windmpc_check_link(stray, config, reading, response);
    expected = windmpc_recall(&response->means, windmpc_loop_delay(config), config->refresh - 1);
    plausible = expected;
    /* A power that is seen to fall away is not one in the wrong unit. */
    plausible.low = stray->deaf || stray->strikes ? 0 : windmpc_min(expected.low, able);
    windmpc_check_units(&observer->units[i], config, reading, plausible, age);
    if (!common->started) {
        common->sent[i] = windmpc_ramp01(reading->value[POWER]);
        stray->means[0] = stray->means[1] = stray->held = common->sent[i];
        windmpc_rest_at(response, stray->held);
        expected = windmpc_recall(&response->means, 0, 0);
    }
    windmpc_update_estimate(
        turbine, config, reading, stray->deaf ? stray->held : expected.value + stray->error,
        !stray->deaf * gain * expected.value, !stray->deaf * gain * expected.low, age);
    windmpc_check_following(stray, config, reading, turbine, expected);
    return expected;
}

void windmpc_observe(windmpc_observer *observer, const windmpc_config *config,
                     windmpc_common *common, double age, double gain, windmpc_sum *sum)
{
    WINDMPC_MEMSET(sum, 0, sizeof *sum);
    for (int i = 0; i < TURBINES; ++i) {
        const double expected = observe_turbine(observer, config, common, age, gain, i).value;
        const windmpc_stray *stray = &observer->strays[i];
        const int running = common->readings[i].running;
        const int unheard =
            stray->lost || (stray->deaf && !(common->readings[i].usable & WINDMPC_REJECTED_POWER));
        const double power = stray->lost ? expected : observer->turbines[i].power;
        sum->rest += power;
        sum->unexplained += stray->error;
        sum->free += stray->free / windmpc_max(common->running, 1);
        sum->more += running ? unheard * (1 - power) : 1;
        sum->less += unheard * power;
        if (!running || stray->deaf) continue;
        sum->rest -= expected;
        for (int k = 0; k < TRACE; ++k) sum->modelled.at[k] += observer->responses[i].means.at[k];
    }
}
