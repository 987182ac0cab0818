/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_encoding.h"

#include "../src/windmpc_port.h"

/* An integer or a round number with its words reversed reads as less than LEAST_SIZE, and a float
 * in a double's place as more than MOST_SIZE. Only a filter's output gets that small otherwise,
 * and it passes FADED on its way. */
#define LEAST_SIZE 1e-20
#define MOST_SIZE 1e15
#define FADED 1e-3
#define MOST_USUAL 1e10 /* W; this much may stand for "no limit" */

void windmpc_complain(windmpc_complaint *complaint, windmpc_complaint_kind kind, uint32_t address)
{
    if (complaint->kind != WINDMPC_NO_COMPLAINT) return;
    complaint->kind = kind;
    complaint->address = address;
}

windmpc_trust windmpc_trust_orders(const windmpc_config *config, int doubted)
{
#if WINDMPC_TYPES > 1
    double rating = 0;
    for (int i = 0; i < WINDMPC_TURBINES; i++) {
        const double k = config->type_of[i];
        rating += k >= 1 && k < WINDMPC_TYPES ? config->other_types[(int)k - 1].rated_power
                                              : config->rated_power;
    }
#else
    const double rating = WINDMPC_TURBINES * config->rated_power;
#endif
    const windmpc_trust trust = {rating / 1000, 2 * rating, doubted};
    return trust;
}

windmpc_trust windmpc_trust_measurements(void)
{
    const windmpc_trust trust = {0.01, MOST_USUAL, 0};
    return trust;
}

windmpc_complaint_kind windmpc_judge_encoding(windmpc_trust *trust, uint8_t *fading, double value,
                                              double other)
{
    const double size = WINDMPC_FABS(value);
    const int fits = size <= MOST_SIZE && (size >= LEAST_SIZE || *fading);
    const int other_is_usual = other >= trust->least && other <= trust->most;

    *fading = 0;
    if (size == 0 || size - size != 0) return WINDMPC_NO_COMPLAINT;
    if (!fits) {
        trust->doubted |= other_is_usual;
        return WINDMPC_MISENCODED;
    }
    if (!other_is_usual && value >= trust->least && value <= MOST_USUAL) trust->doubted = 0;
    if (trust->doubted) return WINDMPC_AMBIGUOUS;
    *fading = size < FADED;
    return WINDMPC_NO_COMPLAINT;
}
