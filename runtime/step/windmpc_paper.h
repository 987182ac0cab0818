/* Paper mode: one operating point, a fixed wind model per turbine, inputs about demand / n. */
#ifndef WINDMPC_PAPER_H
#define WINDMPC_PAPER_H

#include "windmpc_screen.h"
#include "windmpc_task.h"
#include "windmpc_wind.h"

typedef struct {
    windmpc_wind_filter filters[TURBINES];
    double predicted[TURBINES][STATES];
    int32_t has_prediction[TURBINES];
} windmpc_mode;

void windmpc_prepare(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                     const windmpc_input *in, windmpc_task *task);

/* Turns task->planned into common->sent, and keeps what the next step needs. `plan` is NULL if
 * there is none. */
void windmpc_send(windmpc_mode *mode, const windmpc_config *config, windmpc_common *common,
                  const windmpc_task *task, const windmpc_plan *plan);

#endif
