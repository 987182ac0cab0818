/* Calls the function block, whose Structured Text block.h holds as C, and prints its pins.
 * Each line of input is one call: the time in ms, `restart`, and whether to move the block first.
 */
#include <stdio.h>
#include <string.h>

#include "codesys/windmpc_plc.h"
#include "selftest/windmpc_selftest.h"

static uint32_t clock_ms;
static int starts, steps;

#define TRUE 1
#define FALSE 0
#define TIME() clock_ms
#define TIME_TO_UDINT(time) (time)
#define UDINT_TO_DINT(number) ((int32_t)(number))
#define MIN(x, y) ((x) < (y) ? (x) : (y))
#define ADR(variable) ((void *)&(variable))
#define SIZEOF(variable) sizeof(variable)
#define windmpc_start_cext(...) (starts++, windmpc_plc_start(__VA_ARGS__))
#define windmpc_step_cext(...) (steps++, windmpc_plc_step(__VA_ARGS__))

typedef uint8_t BOOL;
typedef int32_t DINT;
typedef uint32_t UDINT;
typedef double LREAL;

#include "block.h"

int main(void)
{
    int restarting, moving;
    inputs = windmpc_selftest_inputs[0];
    while (scanf("%u %d %d", &clock_ms, &restarting, &moving) == 3) {
        if (moving) memory[0] = 0; /* the glue keeps the block's address there */
        restart = (BOOL)restarting;
        call();
        printf("%d %d %d %d %d %d %d\n", starts, steps, valid, error, stepped, late,
               outputs.status);
    }
    return 0;
}
