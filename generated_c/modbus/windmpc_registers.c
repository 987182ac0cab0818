/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_registers.h"

#include "../image/windmpc_image.h"

enum { TOO_FAST_MS = 500 };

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
    registers->min_step_ms = 0;
    registers->too_fast = 0;
    registers->complaint.kind = WINDMPC_NO_COMPLAINT;
    registers->demand = registers->reserve = registers->export_limit =
        windmpc_trust_orders(config, 0);
    registers->measurements = windmpc_trust_measurements();
    WINDMPC_MEMSET(registers->fading, 0, sizeof registers->fading);
    return windmpc_session_reset(&registers->session, config);
}

static uint64_t age_of(const windmpc_registers *registers, uint64_t now_ms)
{
    return registers->session.steps != 0 ? now_ms - registers->stepped_ms : UINT64_MAX;
}

int windmpc_registers_stale(const windmpc_registers *registers, uint64_t now_ms)
{
    return age_of(registers, now_ms) > registers->watchdog_ms;
}

static void refuse(windmpc_registers *registers, windmpc_complaint_kind kind, uint32_t address)
{
    registers->session.refused++;
    windmpc_complain(&registers->complaint, kind, address);
}

static void abandon_input(windmpc_registers *registers)
{
    if (registers->written != 0) refuse(registers, WINDMPC_TORN, registers->written);
    registers->written = 0;
}

static double held_double(const windmpc_registers *registers, uint32_t address, int reversed)
{
    uint64_t bits = 0;
    double value;
    for (uint32_t k = 0; k < 4; k++) {
        const uint8_t *word = registers->holding + 2 * (address + (reversed ? 3 - k : k));
        bits = bits << 16 | (uint64_t)word[0] << 8 | word[1];
    }
    WINDMPC_MEMCPY(&value, &bits, sizeof value);
    return value;
}

/* Counts the double at this address as refused, unless it can be believed. */
static int believed(windmpc_registers *registers, uint32_t address)
{
    windmpc_trust *trust = &registers->measurements;
    if (address == WINDMPC_HOLDING_DEMAND) trust = &registers->demand;
    if (address == WINDMPC_HOLDING_RESERVE) trust = &registers->reserve;
    if (address == WINDMPC_HOLDING_EXPORT_LIMIT) trust = &registers->export_limit;
    const windmpc_complaint_kind verdict = windmpc_judge_encoding(
        trust, &registers->fading[address], held_double(registers, address, 0),
        held_double(registers, address, 1));
    if (verdict != WINDMPC_NO_COMPLAINT) refuse(registers, verdict, address);
    return verdict == WINDMPC_NO_COMPLAINT;
}

/* Each returns the next address. A value that is not believed reaches the step as missing. */
static uint32_t screen_double(windmpc_registers *registers, uint32_t address, double *values,
                              int count)
{
    const windmpc_input *input = &registers->session.input;
    const int exempt = values == &input->demand ||
                       (values == &input->direction && !input->has_direction) ||
                       (values == input->available && !input->has_available);
    for (int i = 0; i < count; i++, address += 4) {
        if (!exempt && !believed(registers, address)) values[i] = windmpc_missing_value();
    }
    return address;
}

static uint32_t screen_int32_t(windmpc_registers *registers, uint32_t address, int32_t *values,
                               int count)
{
    (void)registers, (void)values;
    return address + 2 * (uint32_t)count;
}

/* Whether a whole input, with a new sequence number, shall be stepped on. */
static int admit_input(windmpc_registers *registers, uint32_t sequence, uint64_t now_ms)
{
    windmpc_session *session = &registers->session;

    /* A negative demand is the step's to reject. */
    if (!believed(registers, WINDMPC_HOLDING_DEMAND) &&
        held_double(registers, WINDMPC_HOLDING_DEMAND, 0) > 0) {
        return 0;
    }
    /* A master that has restarted, or whose counter is short, may go on from any number. */
    if (windmpc_registers_stale(registers, now_ms)) session->sequence = sequence - 1;
    if (!windmpc_session_accept(session, sequence,
                                registers->holding + 2 * WINDMPC_HOLDING_DEMAND)) {
        refuse(registers, WINDMPC_BEHIND, WINDMPC_HOLDING_SEQUENCE);
        return 0;
    }
    return 1;
}

/* `later` has a bit for each input from `meter` on that is whole. */
static void step(windmpc_registers *registers, uint32_t later, uint64_t now_ms)
{
    windmpc_session *session = &registers->session;
    uint32_t address = WINDMPC_HOLDING_DEMAND;
#define WINDMPC_SCREEN(type, first, count)                                                         \
    address = screen_##type(registers, address, &session->input.first, count);
    WINDMPC_INPUT_FIELDS(WINDMPC_SCREEN)
    for (int k = 0; k < WINDMPC_LATER_INPUTS; k++) {
        if ((later >> k & 1u) && now_ms - registers->later_ms[k] <= registers->watchdog_ms) {
            const uint8_t *wire = registers->holding + 2 * later_address(k);
            windmpc_session_add(session, k, believed(registers, later_address(k)) ? wire : NULL);
        }
    }
    windmpc_step(&session->controller, &session->input, &session->output);
    registers->stepped_ms = now_ms;
}

static void finish_input(windmpc_registers *registers, uint64_t now_ms)
{
    const windmpc_session *session = &registers->session;
    const uint32_t sequence = held(registers, WINDMPC_HOLDING_SEQUENCE);
    const uint32_t later = registers->later_whole;
    const uint64_t age = age_of(registers, now_ms);

    registers->later_whole = 0;
    if (sequence != held(registers, WINDMPC_HOLDING_SEQUENCE_END)) {
        abandon_input(registers);
        return;
    }
    registers->written = 0;
    if (session->steps != 0 && sequence == session->sequence) return;
    if (age >= registers->min_step_ms && admit_input(registers, sequence, now_ms)) {
        step(registers, later, now_ms);
    }
    if (age < TOO_FAST_MS || age < registers->min_step_ms) {
        registers->too_fast++;
        windmpc_complain(&registers->complaint, WINDMPC_TOO_FAST, WINDMPC_HOLDING_SEQUENCE);
    }
}

void windmpc_registers_write(windmpc_registers *registers, uint32_t client, uint32_t address,
                             uint32_t count, const uint8_t *bytes, uint64_t now_ms)
{
    const uint32_t end = address + count, min_step_ms = registers->min_step_ms;
    registers->complaint.kind = WINDMPC_NO_COMPLAINT;
    WINDMPC_MEMCPY(registers->holding + 2 * address, bytes, 2 * (size_t)count);
    if (held(registers, WINDMPC_HOLDING_RESET) == 1) {
        (void)windmpc_registers_init(registers, registers->session.config, registers->watchdog_ms);
        registers->min_step_ms = min_step_ms;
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
        windmpc_complain(&registers->complaint, WINDMPC_STRAY, address);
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
    const uint64_t age = age_of(registers, now_ms);
    const int stale = windmpc_registers_stale(registers, now_ms);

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
    show(registers, WINDMPC_READING_TOO_FAST, registers->too_fast);
    windmpc_session_encode_last(session, registers->readings + 2 * WINDMPC_READING_LIMITED);
}
