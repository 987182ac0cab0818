/* One control step: screen, prepare, solve, settle, send. */
#include "windmpc_step.h"

#include "windmpc_mode.h"
#include "windmpc_screen.h"

/* [s] Longer than every averaging time. */
#define OLDEST_AGE 1e6

/* What a windmpc_controller holds. */
typedef struct {
    const windmpc_config *config;  /* NULL unless windmpc_init has accepted one */
    double rated_powers[TURBINES]; /* copies, so that no later change to the config lifts a limit */
    windmpc_state state;
    windmpc_diagnostics diagnostics;
    windmpc_scratch scratch;
} windmpc_memory;

WINDMPC_REQUIRE(memory_fits, sizeof(windmpc_memory) <= sizeof(windmpc_controller));

static windmpc_memory *memory_of(windmpc_controller *controller)
{
    return (windmpc_memory *)(void *)controller->memory;
}

windmpc_state *windmpc_state_of(windmpc_controller *controller)
{
    return &memory_of(controller)->state;
}

int32_t windmpc_init(windmpc_controller *controller, const windmpc_config *config)
{
    windmpc_memory *memory = memory_of(controller);
    WINDMPC_MEMSET(controller, 0, sizeof *controller);
    if (config == NULL || windmpc_check_config(config) != NULL) return 1;
    windmpc_read_config(&memory->scratch.farm, config);
    memory->config = config;
    for (int i = 0; i < TURBINES; ++i)
        memory->rated_powers[i] = memory->scratch.farm.turbines[i].type->rated_power;
    windmpc_assume_design_point(&memory->state, &memory->scratch.farm);
    return 0;
}

const windmpc_stage *windmpc_begin_step(windmpc_controller *controller, const windmpc_input *in)
{
    windmpc_memory *memory = memory_of(controller);
    windmpc_scratch *scratch = &memory->scratch;
    if (memory->config == NULL) return NULL;

    WINDMPC_MEMSET(&scratch->task, 0, sizeof scratch->task);
    WINDMPC_MEMSET(&scratch->shared.stage, 0, sizeof scratch->shared.stage);
    windmpc_read_config(&scratch->farm, memory->config);
    windmpc_screen(&memory->state, &scratch->farm, in);
    windmpc_prepare(&memory->state, in, scratch);
    return scratch->task.needs_solve ? &scratch->shared.stage : NULL;
}

static void write_results(windmpc_memory *memory, int solved, windmpc_output *out)
{
    const windmpc_task *task = &memory->scratch.task;
    const double base_power = memory->scratch.farm.base_power;
    out->target = task->report.target * base_power;
    out->available = task->report.available * base_power;
    out->firm = task->report.firm * base_power;
    out->uncertainty = task->report.uncertainty * base_power;
    out->set_by = task->report.set_by;
    out->limited = task->limited;
    out->status = task->limited ? WINDMPC_LIMITED : WINDMPC_OPTIMAL;
    for (int i = 0; i < TURBINES; ++i) {
        const double rated = memory->rated_powers[i];
        out->setpoints[i] = memory->state.turbines[i].sent * rated;
        out->rejected[i] = memory->state.turbines[i].reading.rejected;
        memory->diagnostics.lower[i] = task->low[i] * rated;
        memory->diagnostics.upper[i] = task->high[i] * rated;
        memory->diagnostics.planned[i] = task->planned[i] * rated;
        if (out->rejected[i]) out->status = WINDMPC_DEGRADED;
    }
    if (task->needs_solve && !solved) out->status = WINDMPC_FALLBACK;
}

void windmpc_end_step(windmpc_controller *controller, const double *first, windmpc_output *out)
{
    windmpc_memory *memory = memory_of(controller);
    windmpc_state *state = &memory->state;
    WINDMPC_MEMSET(out, 0, sizeof *out);
    out->status = WINDMPC_FALLBACK;
    out->limited = 1;
    if (memory->config == NULL) return;

    windmpc_settle_task(&memory->scratch.task, &memory->scratch.farm, first);
    windmpc_send(state, &memory->scratch, first);
    windmpc_describe(state, &memory->scratch, &memory->diagnostics);
    write_results(memory, first != NULL, out);
    state->age = windmpc_min(state->age + 1, OLDEST_AGE);
}

/* Condenses, solves and checks. Returns the first inputs, or NULL if there is no checked solution.
 */
static const double *find_plan(windmpc_scratch *scratch, int *iterations)
{
    const double gap = windmpc_condense(&scratch->shared.stage, &scratch->parameters);
    const int cap =
        (int)windmpc_clip(scratch->farm.config->max_iterations, 1, WINDMPC_MAX_ITERATIONS);
    const double *x =
        windmpc_solve(scratch->shared.workspace, &scratch->parameters, gap, cap, iterations);
    return x && windmpc_check(&scratch->parameters, x, scratch->first) ? scratch->first : NULL;
}

void windmpc_step(windmpc_controller *controller, const windmpc_input *in, windmpc_output *out)
{
    windmpc_scratch *scratch = &memory_of(controller)->scratch;
    int iterations = 0;
    const double *first =
        windmpc_begin_step(controller, in) ? find_plan(scratch, &iterations) : NULL;
    windmpc_end_step(controller, first, out);
    out->iterations = iterations;
}

void windmpc_diagnose(const windmpc_controller *controller, windmpc_diagnostics *diagnostics)
{
    const char *memory = (const char *)controller->memory;
    WINDMPC_MEMCPY(diagnostics, memory + offsetof(windmpc_memory, diagnostics),
                   sizeof *diagnostics);
}
