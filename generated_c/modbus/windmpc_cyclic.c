/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_cyclic.h"

#include "../src/windmpc_port.h"

WINDMPC_REQUIRE(floats_have_32_bits, sizeof(float) == sizeof(uint32_t));

/* As a float these bits are under 1e-19, so they were rather meant as an integer. */
#define MOST_INTEGER UINT32_C(0x20000000)

static int is_finite(double value) { return value - value == 0; }

static double from_float(uint32_t bits)
{
    float value;
    WINDMPC_MEMCPY(&value, &bits, sizeof value);
    return (double)value;
}

/* Rounds down, so that a set-point stays within its limit. */
static uint32_t bits_of_double(double value)
{
    const float nearest = (float)value;
    uint32_t bits;
    WINDMPC_MEMCPY(&bits, &nearest, sizeof bits);
    return bits - (value > 0 && (double)nearest > value);
}

static uint32_t bits_of_int32_t(int32_t value) { return (uint32_t)value; }

static int32_t reset(windmpc_cyclic *map)
{
    WINDMPC_MEMSET(&map->run, 0, sizeof map->run);
    map->run.measurements = windmpc_trust_measurements();
    windmpc_cyclic_hand_over(map);
    return windmpc_init(&map->controller, map->config);
}

int32_t windmpc_cyclic_init(windmpc_cyclic *map, const windmpc_config *config,
                            windmpc_cyclic_settings settings, uint64_t now_ms)
{
    map->config = config;
    map->settings = settings;
    map->checksum = windmpc_checksum(config);
    map->due_ms = now_ms + WINDMPC_PERIOD_MS;
    return reset(map);
}

void windmpc_cyclic_hand_over(windmpc_cyclic *map)
{
    map->run.demand = map->run.reserve = windmpc_trust_orders(map->config, 1);
    map->run.failed_test = 0;
}

/* Addresses */

int windmpc_cyclic_slot(uint32_t address)
{
#define WINDMPC_BLOCK(start, registers) {start, registers},
    static const uint16_t blocks[][2] = {WINDMPC_CYCLIC_BLOCKS(WINDMPC_BLOCK)};
    int slot = 0;
    for (size_t k = 0; k < sizeof blocks / sizeof blocks[0]; slot += blocks[k++][1] / 2) {
        const uint32_t offset = address - blocks[k][0];
        if (offset < blocks[k][1]) return slot + (int)(offset / 2);
    }
    return -1;
}

static int is_input(int slot) { return slot >= 0 && slot < WINDMPC_IN_END; }
static int is_order(int slot) { return slot == WINDMPC_IN_DEMAND || slot == WINDMPC_IN_RESERVE; }
static int aged_slot(uint32_t at) { return windmpc_cyclic_slot(at - WINDMPC_CYCLIC_AGE_OFFSET); }

int windmpc_cyclic_has(uint32_t address, uint32_t count, int to_write)
{
    for (uint32_t at = address; at < address + count; at++) {
        const int slot = windmpc_cyclic_slot(at);
        if (!is_input(slot) && (to_write || (slot < 0 && !is_input(aged_slot(at))))) return 0;
    }
    return 1;
}

/* Where a register lies in its value. Each value starts at an even address. */
static int shift_of(const windmpc_cyclic *map, uint32_t address)
{
    return (int)(address & 1u) == (map->settings.low_word_first != 0) ? 16 : 0;
}

/* Writing */

static windmpc_complaint_kind judge(windmpc_cyclic *map, int slot)
{
    windmpc_cyclic_value *entry = &map->run.values[slot];
    const uint32_t reversed = entry->bits << 16 | entry->bits >> 16;
    const double other = from_float(reversed);

    if (slot == WINDMPC_IN_WORD_TEST) {
        if (entry->bits == 0) return WINDMPC_NO_COMPLAINT; /* a block with this left unused */
        map->run.failed_test = entry->value != WINDMPC_CYCLIC_WORD_TEST;
        map->run.demand.doubted = map->run.reserve.doubted = map->run.failed_test;
        return map->run.failed_test ? WINDMPC_MISENCODED : WINDMPC_NO_COMPLAINT;
    }
    if (slot == WINDMPC_IN_RESET) {
        return entry->value == 0 || entry->value == 1 ? WINDMPC_NO_COMPLAINT : WINDMPC_MISENCODED;
    }
    /* A NaN that is meant has a plain low word. */
    if (!is_finite(entry->value) && (uint16_t)(entry->bits + 1) > 1) return WINDMPC_MISENCODED;
    if (!is_order(slot)) {
        return windmpc_judge_encoding(&map->run.measurements, &entry->fading, entry->value, other);
    }
    if (map->run.failed_test && entry->bits != 0) return WINDMPC_AMBIGUOUS;
    return windmpc_judge_encoding(slot == WINDMPC_IN_DEMAND ? &map->run.demand : &map->run.reserve,
                                  &entry->fading, entry->value,
                                  reversed < MOST_INTEGER ? (double)reversed : other);
}

/* A value counts once both its registers have come, in either order but close together. */
static windmpc_complaint_kind write_register(windmpc_cyclic *map, uint32_t address, uint32_t word,
                                             int has_pair, uint64_t now_ms)
{
    const int slot = windmpc_cyclic_slot(address), shift = shift_of(map, address);
    const uint8_t half = (uint8_t)(1u << (address & 1u));
    windmpc_cyclic_value *entry = &map->run.values[slot];
    const int waiting = entry->halves != 0;

    entry->bits = (entry->bits & ~(UINT32_C(0xFFFF) << shift)) | word << shift;
    if (!waiting || has_pair || entry->halves == half ||
        now_ms - entry->half_ms > map->settings.watchdog_ms / 4) {
        entry->halves = half;
        entry->half_ms = now_ms;
        return waiting && !has_pair ? WINDMPC_HALF_VALUE : WINDMPC_NO_COMPLAINT;
    }
    if (!entry->given) map->run.settled_ms = now_ms + WINDMPC_PERIOD_MS;
    entry->halves = 0;
    entry->given = 1;
    entry->written_ms = now_ms;
    entry->value = from_float(entry->bits);
    const windmpc_complaint_kind verdict = judge(map, slot);
    if (verdict != WINDMPC_NO_COMPLAINT) entry->value = windmpc_missing_value();
    if (slot == WINDMPC_IN_RESET && entry->value == 1) (void)reset(map);
    return verdict;
}

windmpc_complaint windmpc_cyclic_write(windmpc_cyclic *map, uint32_t address, uint32_t count,
                                       const uint8_t *bytes, uint64_t now_ms)
{
    windmpc_complaint complaint = {WINDMPC_NO_COMPLAINT, 0};
    for (uint32_t at = address; at < address + count; at++, bytes += 2) {
        const int has_pair = at % 2 == 0 && at + 1 < address + count;
        const windmpc_complaint_kind verdict =
            write_register(map, at, (uint32_t)bytes[0] << 8 | bytes[1], has_pair, now_ms);
        map->run.refused += verdict != WINDMPC_NO_COMPLAINT;
        windmpc_complain(&complaint, verdict, at & ~1u);
    }
    return complaint;
}

/* Stepping */

static int is_fresh(const windmpc_cyclic *map, int slot, uint64_t now_ms)
{
    const windmpc_cyclic_value *entry = &map->run.values[slot];
    const windmpc_cyclic_settings *limits = &map->settings;
    const uint32_t limit = is_order(slot) ? limits->demand_watchdog_ms : limits->watchdog_ms;
    return entry->given && now_ms - entry->written_ms <= limit;
}

static double latest_double(const windmpc_cyclic *map, int slot, uint64_t now_ms)
{
    return is_fresh(map, slot, now_ms) ? map->run.values[slot].value : windmpc_missing_value();
}

/* A flag is 1 until it is written. The step rejects -1. */
static int32_t latest_int32_t(const windmpc_cyclic *map, int slot, uint64_t now_ms)
{
    const double value = map->run.values[slot].given ? latest_double(map, slot, now_ms) : 1;
    return value == 1 ? 1 : value == 0 ? 0 : -1;
}

static void gather(windmpc_cyclic *map, uint64_t now_ms)
{
    const windmpc_cyclic_value *values = map->run.values;
    windmpc_input *input = &map->run.input;
#define WINDMPC_GATHER(type, first, count, slot)                                                   \
    for (int i = 0; i < count; i++) (&input->first)[i] = latest_##type(map, slot + i, now_ms);
    WINDMPC_CYCLIC_INPUTS(WINDMPC_GATHER)
    input->has_direction = values[WINDMPC_IN_DIRECTION].given;
    input->has_reserve = values[WINDMPC_IN_RESERVE].given;
    for (int i = 0; i < WINDMPC_TURBINES; i++) {
        input->has_available |= values[WINDMPC_IN_AVAILABLE + i].given;
    }
}

int windmpc_cyclic_run(windmpc_cyclic *map, uint64_t now_ms)
{
    const windmpc_input *input = &map->run.input;
    int measured = 0;

    if (now_ms < map->due_ms) return 0;
    const int missed = now_ms - map->due_ms >= WINDMPC_PERIOD_MS;
    map->due_ms = (missed ? now_ms : map->due_ms) + WINDMPC_PERIOD_MS;
    gather(map, now_ms);
    for (int i = 0; i < WINDMPC_TURBINES; i++) measured |= is_finite(input->power[i]);

    /* The first step must not run on the design's demand, or on half of the first scan. */
    const int ordered = input->demand >= 0 && is_finite(input->demand);
    if (map->run.steps == 0 && !(measured && ordered && now_ms >= map->run.settled_ms)) return 0;
    windmpc_step(&map->controller, input, &map->run.output);
    map->run.answered = measured;
    map->run.steps = map->run.steps == INT32_MAX ? 1 : map->run.steps + 1;
    return missed;
}

/* Reading */

uint32_t windmpc_cyclic_status(const windmpc_cyclic *map, uint64_t now_ms)
{
    const int on_time = now_ms <= map->due_ms + map->settings.watchdog_ms;
    return map->run.answered && on_time ? (uint32_t)map->run.output.status : WINDMPC_STALE;
}

static uint32_t count_old(const windmpc_cyclic *map, uint64_t now_ms)
{
    uint32_t old = 0;
    for (int slot = 0; slot < WINDMPC_IN_END; slot++) {
        if (slot == WINDMPC_IN_WORD_TEST || slot == WINDMPC_IN_RESET) continue;
        old += map->run.values[slot].given && !is_fresh(map, slot, now_ms);
    }
    return old;
}

static uint32_t age_of(const windmpc_cyclic_value *entry, uint64_t now_ms)
{
    const uint64_t age = now_ms - entry->written_ms;
    return entry->given && age < INT32_MAX ? (uint32_t)age : INT32_MAX;
}

static uint32_t shown(const windmpc_cyclic *map, uint32_t address, uint64_t now_ms)
{
    const int slot = windmpc_cyclic_slot(address);
    switch (slot) {
    case -1: return age_of(&map->run.values[aged_slot(address)], now_ms);
    case WINDMPC_OUT_SIGNATURE: return WINDMPC_CYCLIC_SIGNATURE;
    case WINDMPC_OUT_WORD_TEST: return bits_of_double(WINDMPC_CYCLIC_WORD_TEST);
    case WINDMPC_OUT_CHECKSUM: return map->checksum;
    case WINDMPC_OUT_TURBINES: return WINDMPC_TURBINES;
    case WINDMPC_OUT_STEPS: return map->run.steps;
    case WINDMPC_OUT_REFUSED: return map->run.refused;
    case WINDMPC_OUT_OLD: return count_old(map, now_ms);
    case WINDMPC_OUT_STATUS: return windmpc_cyclic_status(map, now_ms);
    default: break;
    }
#define WINDMPC_SHOW(type, first, count, start)                                                    \
    if (slot >= start && slot < start + count) {                                                   \
        return bits_of_##type((&map->run.output.first)[slot - start]);                             \
    }
    WINDMPC_CYCLIC_OUTPUTS(WINDMPC_SHOW)
    return map->run.values[slot].bits;
}

void windmpc_cyclic_read(const windmpc_cyclic *map, uint32_t address, uint32_t count,
                         uint8_t *bytes, uint64_t now_ms)
{
    for (uint32_t at = address; at < address + count; at++) {
        const uint32_t word = shown(map, at, now_ms) >> shift_of(map, at);
        *bytes++ = (uint8_t)(word >> 8);
        *bytes++ = (uint8_t)word;
    }
}
