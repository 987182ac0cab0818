/* The bodies of the two external functions of windmpc.st, for the CODESYS Extension SDK.
 *
 * The SDK writes a C file for your library that includes its own headers and holds these two
 * functions, empty. Replace them there by an #include of this file, and link windmpc_plc.o, which
 * windmpc_plc.mk makes.
 * No CODESYS run-time has run this code.
 * SPDX-License-Identifier: Apache-2.0
 */
#include "windmpc_plc.h"

void CDECL CDECL_EXT windmpc_start_cext(windmpc_start_cext_struct *p)
{
    p->windmpc_start_cext =
        windmpc_plc_start(p->memory, p->memory_bytes, p->input_bytes, p->output_bytes, p->checksum);
}

void CDECL CDECL_EXT windmpc_step_cext(windmpc_step_cext_struct *p)
{
    p->windmpc_step_cext = windmpc_plc_step(p->memory, (const windmpc_input *)(void *)p->inputs,
                                            (windmpc_output *)(void *)p->outputs);
}
