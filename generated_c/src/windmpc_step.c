/* One control step: screen, prepare, solve, check, settle, send. */
#include "windmpc_solve.h"

#if WINDMPC_FARM_MODE
#include "windmpc_farm.h"
#define WINDMPC_ROOM union /* the models are not needed once the solve starts */
#else
#include "windmpc_paper.h"
#define WINDMPC_ROOM struct
#endif

typedef struct {
    const windmpc_config *config;
    double rated_power; /* a copy, so that no later change to the config can lift the limit */
    windmpc_common common;
    windmpc_mode mode;
    /* Scratch: nothing below is carried from one step to the next. */
    windmpc_task task;
    windmpc_plan plan;
    WINDMPC_ROOM
    {
        windmpc_model models[TURBINES];
        double workspace[WINDMPC_SOLVER_WORDS];
    }
    room;
} windmpc_memory;

WINDMPC_REQUIRE(memory_fits, sizeof(windmpc_memory) <= sizeof(windmpc_controller));
WINDMPC_REQUIRE(doubles_have_64_bits, sizeof(double) == sizeof(uint64_t));

enum { CONFIG_WORDS = sizeof(windmpc_config) / sizeof(double) };

static windmpc_memory *memory_of(windmpc_controller *controller)
{
    return (windmpc_memory *)(void *)controller->memory;
}

static void config_word(const windmpc_config *config, int index, void *word)
{
    WINDMPC_MEMCPY(word, (const char *)config + sizeof(double) * (size_t)index, sizeof(double));
}

uint32_t windmpc_checksum(const windmpc_config *config)
{
    uint32_t crc = ~(uint32_t)WINDMPC_STRUCTURE;
    for (int index = 0; index < CONFIG_WORDS; ++index) {
        uint64_t word;
        config_word(config, index, &word);
        for (int bit = 0; bit < 64; ++bit, word >>= 1) {
            crc = (crc >> 1) ^ (((crc ^ (uint32_t)word) & 1u) ? 0xEDB88320u : 0u);
        }
    }
    return ~crc;
}

static int usable(const windmpc_config *config)
{
    for (int index = 0; index < CONFIG_WORDS; ++index) {
        double number;
        config_word(config, index, &number);
        if (!windmpc_within(number, -WINDMPC_LARGEST, WINDMPC_LARGEST)) return 0;
    }
#if WINDMPC_FARM_MODE
    if (!(config->ramp > 0 && config->reserve_weight > 0 && config->move_weight >= 0)) return 0;
    if (!windmpc_within(config->min_power, 0, HIGHEST_MIN_POWER * config->rated_power)) return 0;
    if (!(windmpc_within(config->measurement_delay, 0, LONGEST_DELAY) &&
          windmpc_within(config->setpoint_delay, 0, LONGEST_DELAY) &&
          windmpc_within(config->meter_delay, 0, LONGEST_DELAY) &&
          windmpc_within(config->power_lag, 0, LONGEST_LAG) &&
          windmpc_within(config->refresh, 1, LONGEST_REFRESH) && config->turbine_ramp > 0)) {
        return 0;
    }
    if (!(config->inertia > 0 && config->efficiency > 0 && config->filter_corner > 0 &&
          config->pitch_halving > 0 && config->pitch_rate > 0 && config->load_time >= 1 &&
          config->rotor_axes[1] > 0 && config->rotor_axes[3] > 0 && config->wind_axes[1] > 0 &&
          config->wind_axes[3] > 0 && config->anemometer_noise >= 0 && config->torque_kp >= 0 &&
          config->torque_ki >= 0 && config->torque_bias >= 0 && config->sway >= 0 &&
          config->inflow_lag >= 0 && config->inflow_time >= 1 && config->damping >= 0 &&
          config->overdraw >= 1 && config->wind_drift >= 0 &&
          windmpc_within(config->share_filter, 0, 1) &&
          windmpc_within(config->min_speed, 0, config->rated_speed) &&
          windmpc_within(config->hold_margin, 0, 2) && windmpc_within(config->trim_gain, 0, 2) &&
          windmpc_within(config->missing, 0, WINDMPC_REJECTED_POWER - 1))) {
        return 0;
    }
    if (!(config->nominal_hz >= 0 && config->droop > 0 && config->sensitive_droop > 0 &&
          windmpc_within(config->nominal_hz, config->under_hz, config->over_hz) &&
          config->sensitive_range >= 0 && config->sensitive_dead_band >= 0 &&
          config->gradient_up >= 0 && config->gradient_down >= 0 && config->reserve >= 0 &&
          config->firm_time >= 1 && windmpc_within(config->firm_misses, 0, 1) &&
          windmpc_within(config->firm_factors[1], config->firm_factors[0],
                         config->firm_factors[2]))) {
        return 0;
    }
#endif
    return config->rated_power > 0 && config->rated_speed > 0 && config->gear_ratio > 0 &&
           config->power_scale > 0 && config->thrust_scale > 0 && config->shaft_scale > 0 &&
           config->input_weight > 0 && config->thrust_weight >= 0 && config->shaft_weight >= 0 &&
           config->margin_factor >= 0 && config->accuracy > 0 && config->design_demand >= 0;
}

int32_t windmpc_init(windmpc_controller *controller, const windmpc_config *config)
{
    windmpc_memory *memory = memory_of(controller);
    WINDMPC_MEMSET(controller, 0, sizeof *controller);
    if (config == NULL || !usable(config)) return 1;
    memory->config = config;
    memory->rated_power = config->rated_power;
    windmpc_screen_reset(&memory->common, config);
    return 0;
}

void windmpc_step(windmpc_controller *controller, const windmpc_input *in, windmpc_output *out)
{
    windmpc_memory *memory = memory_of(controller);
    windmpc_common *common = &memory->common;
    windmpc_task *task = &memory->task;
    const windmpc_plan *plan = NULL;
    int iterations = 0;

    WINDMPC_MEMSET(out, 0, sizeof *out);
    out->status = WINDMPC_FALLBACK;
    if (memory->config == NULL) return;

    WINDMPC_MEMSET(task, 0, sizeof *task);
    WINDMPC_MEMSET(memory->room.models, 0, sizeof memory->room.models);
    task->models = memory->room.models;
    windmpc_screen(common, memory->config, in);
    windmpc_prepare(&memory->mode, memory->config, common, in, task);
    if (task->needs_solve && windmpc_find_plan(task, memory->config, memory->room.workspace,
                                               &memory->plan, &iterations)) {
        plan = &memory->plan;
    }

    for (int i = 0; i < TURBINES; ++i) {
        const double even = task->target / windmpc_max(task->count, 1);
        task->planned[i] = plan ? task->base + plan->first[i] : even;
    }
    windmpc_settle(task->low, task->high, task->target, task->planned);
    windmpc_send(&memory->mode, memory->config, common, task, plan);
    common->started = 1;

    out->iterations = iterations;
    out->target = task->outlook.target * memory->rated_power;
    out->available = task->outlook.available * memory->rated_power;
    out->firm = task->outlook.firm * memory->rated_power;
    out->set_by = task->outlook.set_by;
    out->status = task->limited ? WINDMPC_LIMITED : WINDMPC_OPTIMAL;
    for (int i = 0; i < TURBINES; ++i) {
        out->setpoints[i] = common->sent[i] * memory->rated_power;
        out->rejected[i] = common->readings[i].rejected;
        if (out->rejected[i]) out->status = WINDMPC_DEGRADED;
    }
    if (task->needs_solve && !plan) out->status = WINDMPC_FALLBACK;
}
