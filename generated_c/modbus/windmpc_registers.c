/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_registers.h"

#include "../src/windmpc_port.h"

static void show(windmpc_registers *registers, int address, uint32_t value)
{
    windmpc_put32(registers->readings + 2 * address, value);
}

static uint32_t held(const windmpc_registers *registers, int address)
{
    return windmpc_get32(registers->holding + 2 * address);
}

static uint32_t later_address(int later) { return WINDMPC_HOLDING_METER + 4u * (uint32_t)later; }

int32_t windmpc_registers_init(windmpc_registers *registers, const windmpc_config *config,
                               uint32_t watchdog_ms)
{
    WINDMPC_MEMSET(registers->holding, 0, sizeof registers->holding);
    registers->stepped_ms = 0;
    registers->later_whole = 0;
    registers->watchdog_ms = watchdog_ms;
    registers->writer = 0;
    registers->written = 0;
    return windmpc_session_reset(&registers->session, config);
}

static void abandon_input(windmpc_registers *registers)
{
    if (registers->written != 0) {
        registers->session.refused++;
    }
    registers->written = 0;
}

static void finish_input(windmpc_registers *registers, uint64_t now_ms)
{
    windmpc_session *session = &registers->session;
    const uint32_t sequence = held(registers, WINDMPC_HOLDING_SEQUENCE);
    const uint32_t whole = registers->later_whole;
    registers->later_whole = 0;
    if (sequence != held(registers, WINDMPC_HOLDING_SEQUENCE_END)) {
        abandon_input(registers);
        return;
    }
    registers->written = 0;
    const uint8_t *input = registers->holding + 2 * (WINDMPC_HOLDING_SEQUENCE + 2);
    if (windmpc_session_accept(session, sequence, input)) {
        for (int k = 0; k < WINDMPC_LATER_INPUTS; k++) {
            if ((whole >> k & 1u) && now_ms - registers->later_ms[k] <= registers->watchdog_ms) {
                windmpc_session_add(session, k, registers->holding + 2 * later_address(k));
            }
        }
        windmpc_step(&session->controller, &session->input, &session->output);
        registers->stepped_ms = now_ms;
    }
}

void windmpc_registers_write(windmpc_registers *registers, uint32_t client, uint32_t address,
                             uint32_t count, const uint8_t *bytes, uint64_t now_ms)
{
    const uint32_t end = address + count;
    WINDMPC_MEMCPY(registers->holding + 2 * address, bytes, 2 * (size_t)count);
    if (held(registers, WINDMPC_HOLDING_RESET) == 1) {
        (void)windmpc_registers_init(registers, registers->session.config, registers->watchdog_ms);
        return;
    }
    /* Each input from the meter on may come from any client, but in one piece. */
    for (int k = 0; k < WINDMPC_LATER_INPUTS; k++) {
        if (end > later_address(k) && address < later_address(k + 1)) {
            const uint32_t whole = address <= later_address(k) && end >= later_address(k + 1);
            registers->later_whole = (registers->later_whole & ~(1u << k)) | whole << k;
            registers->later_ms[k] = now_ms;
        }
    }
    if (end <= WINDMPC_HOLDING_SEQUENCE || address >= WINDMPC_HOLDING_METER) {
        return;
    }
    /* An input counts only if one client writes all of it, in order and without a gap. */
    if (address <= WINDMPC_HOLDING_SEQUENCE) {
        abandon_input(registers);
        registers->writer = client;
    } else if (client != registers->writer || address != registers->written) {
        abandon_input(registers);
        return;
    }
    registers->written = end;
    if (end >= WINDMPC_HOLDING_METER) {
        finish_input(registers, now_ms);
    }
}

void windmpc_registers_refresh(windmpc_registers *registers, uint64_t now_ms)
{
    const windmpc_session *session = &registers->session;
    const uint64_t age = session->steps != 0 ? now_ms - registers->stepped_ms : UINT64_MAX;
    const int stale = age > registers->watchdog_ms;

    show(registers, WINDMPC_READING_SIGNATURE, WINDMPC_SIGNATURE);
    show(registers, WINDMPC_READING_INTERFACE_VERSION, WINDMPC_INTERFACE_VERSION);
    show(registers, WINDMPC_READING_CHECKSUM, session->checksum);
    show(registers, WINDMPC_READING_TURBINES, WINDMPC_TURBINES);
    show(registers, WINDMPC_READING_STALE, (uint32_t)stale);
    show(registers, WINDMPC_READING_AGE, (uint32_t)(age < INT32_MAX ? age : INT32_MAX));
    show(registers, WINDMPC_READING_SEQUENCE, session->sequence);
    show(registers, WINDMPC_READING_STEPS, session->steps);
    show(registers, WINDMPC_READING_REFUSED, session->refused);
    windmpc_session_encode(session, registers->readings + 2 * WINDMPC_READING_SETPOINTS);
    if (stale) {
        show(registers, WINDMPC_READING_STATUS, WINDMPC_STALE);
    }
    for (int i = 0; i < WINDMPC_TURBINES; i++) {
        show(registers, WINDMPC_READING_WATTS + 2 * i, (uint32_t)session->output.setpoints[i]);
    }
    show(registers, WINDMPC_READING_SEQUENCE_END, session->sequence);
    windmpc_session_encode_grid(session, registers->readings + 2 * WINDMPC_READING_TARGET);
}
