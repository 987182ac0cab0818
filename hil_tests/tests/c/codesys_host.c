/* Stands in for a CODESYS run-time: calls the glue as the function block does, and prints what
 * each call returns. declarations.h is made from windmpc.st, as the Extension SDK would make it. */
#include <stdio.h>
#include <string.h>

#include "declarations.h"

#define CDECL
#define CDECL_EXT
#include "codesys/windmpc_cext.c"

static double memory[MEMORY_WORDS], moved[MEMORY_WORDS];
static windmpc_output output;

static void start(const char *label, void *block, uint32_t bytes, uint32_t checksum)
{
    windmpc_start_cext_struct call = {block, bytes, sizeof(windmpc_input), sizeof output,
                                      checksum, -1};
    windmpc_start_cext(&call);
    printf("%s %d\n", label, (int)call.windmpc_start_cext);
}

static void step(const char *label, void *block)
{
    extern const windmpc_input windmpc_selftest_inputs[];
    windmpc_input input = windmpc_selftest_inputs[0];
    windmpc_step_cext_struct call = {block, (uint8_t *)&input, (uint8_t *)&output, -1};
    windmpc_step_cext(&call);
    printf("%s %d\n", label, (int)call.windmpc_step_cext);
}

int main(void)
{
    extern const windmpc_output windmpc_selftest_answers[];

    step("unstarted", memory);
    start("small", memory, sizeof memory / 2, CHECKSUM);
    start("unaligned", (char *)memory + 4, sizeof memory - 4, CHECKSUM);
    start("other_design", memory, sizeof memory, CHECKSUM + 1);
    step("after_refusal", memory);
    start("start", memory, sizeof memory, CHECKSUM);
    step("step", memory);
    printf("error %.0f\n", output.setpoints[0] - windmpc_selftest_answers[0].setpoints[0]);
    memcpy(moved, memory, sizeof memory);
    step("moved", moved);
    return 0;
}
