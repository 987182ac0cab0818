/* SPDX-License-Identifier: Apache-2.0 */
#include "fuzz.h"

#include <string.h>

unsigned long steps_run;
windmpc_input last_input;

uint32_t take(tape *input, int bytes)
{
    uint32_t number = 0;
    while (bytes-- > 0) number = number << 8 | (input->next < input->end ? *input->next++ : 0u);
    return number;
}

int32_t windmpc_init(windmpc_controller *controller, const windmpc_config *config)
{
    return !controller || !config;
}

uint32_t windmpc_checksum(const windmpc_config *config) { return config ? 0xC0DBDCDDu : 0u; }

/* Any answer that the real step may give, chosen by the input. */
void windmpc_step(windmpc_controller *controller, const windmpc_input *in, windmpc_output *out)
{
    const double share = in->demand / WINDMPC_TURBINES, rated = windmpc_design.rated_power;
    assert(controller);
    steps_run++;
    last_input = *in;
    memset(out, 0, sizeof *out);
    for (int i = 0; i < WINDMPC_TURBINES; i++) {
        out->setpoints[i] = share > 0 ? (share < rated ? share : rated) : 0;
        out->rejected[i] = in->wind[i] >= 0 ? 0 : WINDMPC_REJECTED_WIND;
        out->target += out->setpoints[i];
    }
    out->status = (int32_t)((uint32_t)in->online[0] % 4);
}
