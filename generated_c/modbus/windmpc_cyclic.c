/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_cyclic.h"

#include "../image/windmpc_image.h"

WINDMPC_REQUIRE(floats_have_32_bits, sizeof(float) == sizeof(uint32_t));

/* As a float these bits are under 1e-19, so they were rather meant as an integer. */
#define MOST_INTEGER UINT32_C(0x20000000)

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
    windmpc_image_reset(&map->run);
    WINDMPC_MEMSET(&map->wire, 0, sizeof map->wire);
    map->wire.measurements = windmpc_trust_measurements();
    windmpc_cyclic_hand_over(map);
    return windmpc_init(&map->controller, map->config);
}

int32_t windmpc_cyclic_init(windmpc_cyclic *map, const windmpc_config *config,
                            windmpc_cyclic_settings settings, uint64_t now_ms)
{
    const windmpc_watchdogs watchdogs = {settings.watchdog_ms, settings.demand_watchdog_ms};
    windmpc_image_init(&map->run, watchdogs, now_ms);
    map->config = config;
    map->settings = settings;
    map->checksum = windmpc_checksum(config);
    map->due_ms = map->run.due_ms;
    return reset(map);
}

void windmpc_cyclic_hand_over(windmpc_cyclic *map)
{
    map->wire.demand = map->wire.reserve = map->wire.export_limit =
        windmpc_trust_orders(map->config, 1);
    map->wire.failed_test = 0;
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
    windmpc_register_pair *entry = &map->wire.pairs[slot];
    const uint32_t reversed = entry->bits << 16 | entry->bits >> 16;
    const double value = from_float(entry->bits), other = from_float(reversed);

    if (slot == WINDMPC_IN_WORD_TEST) {
        if (entry->bits == 0) return WINDMPC_NO_COMPLAINT; /* a block with this left unused */
        map->wire.failed_test = value != WINDMPC_CYCLIC_WORD_TEST;
        map->wire.demand.doubted = map->wire.reserve.doubted = map->wire.export_limit.doubted =
            map->wire.failed_test;
        return map->wire.failed_test ? WINDMPC_MISENCODED : WINDMPC_NO_COMPLAINT;
    }
    if (slot == WINDMPC_IN_RESET) {
        return value == 0 || value == 1 ? WINDMPC_NO_COMPLAINT : WINDMPC_MISENCODED;
    }
    /* A NaN that is meant has a plain low word. */
    if (!windmpc_is_finite(value) && (uint16_t)(entry->bits + 1) > 1) return WINDMPC_MISENCODED;
    if (!windmpc_is_order(slot)) {
        return windmpc_judge_encoding(&map->wire.measurements, &entry->fading, value, other);
    }
    if (map->wire.failed_test && entry->bits != 0) return WINDMPC_AMBIGUOUS;
    windmpc_trust *trust = slot == WINDMPC_IN_DEMAND    ? &map->wire.demand
                           : slot == WINDMPC_IN_RESERVE ? &map->wire.reserve
                                                        : &map->wire.export_limit;
    return windmpc_judge_encoding(trust, &entry->fading, value,
                                  reversed < MOST_INTEGER ? (double)reversed : other);
}

/* A value counts once both its registers have come, in either order but close together. */
static windmpc_complaint_kind write_register(windmpc_cyclic *map, uint32_t address, uint32_t word,
                                             int has_pair, uint64_t now_ms)
{
    const int slot = windmpc_cyclic_slot(address), shift = shift_of(map, address);
    const uint8_t half = (uint8_t)(1u << (address & 1u));
    windmpc_register_pair *entry = &map->wire.pairs[slot];
    const int waiting = entry->halves != 0;

    entry->bits = (entry->bits & ~(UINT32_C(0xFFFF) << shift)) | word << shift;
    if (!waiting || has_pair || entry->halves == half ||
        now_ms - entry->half_ms > map->settings.watchdog_ms / 4) {
        entry->halves = half;
        entry->half_ms = now_ms;
        return waiting && !has_pair ? WINDMPC_HALF_VALUE : WINDMPC_NO_COMPLAINT;
    }
    entry->halves = 0;
    const windmpc_complaint_kind verdict = judge(map, slot);
    const double value =
        verdict == WINDMPC_NO_COMPLAINT ? from_float(entry->bits) : windmpc_missing_value();
    windmpc_image_write(&map->run, slot, value, now_ms);
    if (slot == WINDMPC_IN_RESET && value == 1) (void)reset(map);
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

int windmpc_cyclic_run(windmpc_cyclic *map, uint64_t now_ms)
{
    const int missed = windmpc_image_run(&map->run, &map->controller, now_ms);
    map->due_ms = map->run.due_ms;
    return missed;
}

/* Reading */

uint32_t windmpc_cyclic_status(const windmpc_cyclic *map, uint64_t now_ms)
{
    return windmpc_image_status(&map->run, now_ms);
}

static uint32_t shown(const windmpc_cyclic *map, uint32_t address, uint64_t now_ms)
{
    const int slot = windmpc_cyclic_slot(address);
    switch (slot) {
    case -1: return windmpc_image_age(&map->run, aged_slot(address), now_ms);
    case WINDMPC_OUT_SIGNATURE: return WINDMPC_CYCLIC_SIGNATURE;
    case WINDMPC_OUT_WORD_TEST: return bits_of_double(WINDMPC_CYCLIC_WORD_TEST);
    case WINDMPC_OUT_CHECKSUM: return map->checksum;
    case WINDMPC_OUT_TURBINES: return WINDMPC_TURBINES;
    case WINDMPC_OUT_STEPS: return map->run.steps;
    case WINDMPC_OUT_REFUSED: return map->run.refused;
    case WINDMPC_OUT_OLD: return windmpc_image_count_old(&map->run, now_ms);
    case WINDMPC_OUT_STATUS: return windmpc_cyclic_status(map, now_ms);
    default: break;
    }
#define WINDMPC_SHOW(type, first, count, start)                                                    \
    if (slot >= start && slot < start + count) {                                                   \
        return bits_of_##type((&map->run.output.first)[slot - start]);                             \
    }
    WINDMPC_CYCLIC_OUTPUTS(WINDMPC_SHOW)
    return map->wire.pairs[slot].bits;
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
