/* A process image: the controller behind any fieldbus whose masters write values as they like.
 *
 * It keeps each value with its age, passes one that is older than its watchdog time to the step as
 * missing, and steps once a second. It has no socket, clock or heap: `now_ms` is any monotonic
 * time. It is all in headers, so that a port needs no further source file.
 *
 *     windmpc_image_init(&image, watchdogs, now_ms); windmpc_init(&controller, &windmpc_design);
 *     when a value comes: windmpc_image_write(&image, WINDMPC_IN_WIND + i, value, now_ms);
 *     often:              windmpc_image_run(&image, &controller, now_ms);
 *     use image.output while windmpc_image_status(&image, now_ms) is not WINDMPC_IMAGE_STALE
 *
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_IMAGE_H
#define WINDMPC_IMAGE_H

#include "../src/windmpc_port.h"
#include "windmpc_image_data.h"

/* NaN, which the step rejects. */
static inline double windmpc_missing_value(void)
{
    const uint64_t bits = UINT64_C(0x7FF8000000000000);
    double value;
    WINDMPC_MEMCPY(&value, &bits, sizeof value);
    return value;
}

static inline int windmpc_is_finite(double value) { return value - value == 0; }

static inline int windmpc_is_order(int slot)
{
    return slot == WINDMPC_IN_DEMAND || slot == WINDMPC_IN_RESERVE ||
           slot == WINDMPC_IN_EXPORT_LIMIT;
}

static inline void windmpc_image_init(windmpc_image *image, windmpc_watchdogs watchdogs,
                                      uint64_t now_ms)
{
    WINDMPC_MEMSET(image, 0, sizeof *image);
    image->watchdogs = watchdogs;
    image->due_ms = now_ms + WINDMPC_PERIOD_MS;
}

/* Forgets all values and steps, but keeps to the beat. Call windmpc_init with it. */
static inline void windmpc_image_reset(windmpc_image *image)
{
    windmpc_image_init(image, image->watchdogs, image->due_ms - WINDMPC_PERIOD_MS);
}

/* `slot` is one of WINDMPC_IN_, plus the turbine's index from 0. Write NaN for a value that is bad.
 * Returns 0, or 1 if there is no such slot. */
static inline int windmpc_image_write(windmpc_image *image, int slot, double value, uint64_t now_ms)
{
    if (slot < 0 || slot >= WINDMPC_IN_END) return 1;
    windmpc_image_value *entry = &image->values[slot];
    if (!entry->given) image->settled_ms = now_ms + WINDMPC_PERIOD_MS;
    entry->given = 1;
    entry->written_ms = now_ms;
    entry->value = value;
    return 0;
}

/* In ms; INT32_MAX for a value that has not been written. */
static inline uint32_t windmpc_image_age(const windmpc_image *image, int slot, uint64_t now_ms)
{
    const uint64_t age = now_ms - image->values[slot].written_ms;
    return image->values[slot].given && age < INT32_MAX ? (uint32_t)age : INT32_MAX;
}

static inline int windmpc_image_is_fresh(const windmpc_image *image, int slot, uint64_t now_ms)
{
    const windmpc_watchdogs *limits = &image->watchdogs;
    const uint32_t limit = windmpc_is_order(slot) ? limits->order_ms : limits->measurement_ms;
    return image->values[slot].given && now_ms - image->values[slot].written_ms <= limit;
}

/* How many of the step's inputs were once written, and are too old now. */
static inline uint32_t windmpc_image_count_old(const windmpc_image *image, uint64_t now_ms)
{
    uint32_t old = 0;
    for (int slot = 0; slot < WINDMPC_IN_END; slot++) {
        if (slot == WINDMPC_IN_WORD_TEST || slot == WINDMPC_IN_RESET) continue;
        old += image->values[slot].given && !windmpc_image_is_fresh(image, slot, now_ms);
    }
    return old;
}

static inline double windmpc_latest_double(const windmpc_image *image, int slot, uint64_t now_ms)
{
    return windmpc_image_is_fresh(image, slot, now_ms) ? image->values[slot].value
                                                       : windmpc_missing_value();
}

/* A flag is 1 until it is written. The step rejects -1. */
static inline int32_t windmpc_latest_int32_t(const windmpc_image *image, int slot, uint64_t now_ms)
{
    const double value = image->values[slot].given ? windmpc_latest_double(image, slot, now_ms) : 1;
    return value == 1 ? 1 : value == 0 ? 0 : -1;
}

/* Fills image->input. An optional input is expected from when it is first written. */
static inline void windmpc_image_gather(windmpc_image *image, uint64_t now_ms)
{
    windmpc_input *input = &image->input;
#define WINDMPC_GATHER(type, first, count, slot)                                                   \
    for (int i = 0; i < count; i++)                                                                \
        (&input->first)[i] = windmpc_latest_##type(image, slot + i, now_ms);
    WINDMPC_IMAGE_INPUTS(WINDMPC_GATHER)
    input->has_direction = image->values[WINDMPC_IN_DIRECTION].given;
    input->has_reserve = image->values[WINDMPC_IN_RESERVE].given;
    input->has_export_limit = image->values[WINDMPC_IN_EXPORT_LIMIT].given;
    for (int i = 0; i < WINDMPC_TURBINES; i++) {
        input->has_available |= image->values[WINDMPC_IN_AVAILABLE + i].given;
    }
}

/* Steps if `due_ms` has come. Returns 1 if it was so late that a whole step was left out. */
static inline int windmpc_image_run(windmpc_image *image, windmpc_controller *controller,
                                    uint64_t now_ms)
{
    const windmpc_input *input = &image->input;
    int measured = 0;

    if (now_ms < image->due_ms) return 0;
    const int missed = now_ms - image->due_ms >= WINDMPC_PERIOD_MS;
    image->due_ms = (missed ? now_ms : image->due_ms) + WINDMPC_PERIOD_MS;
    windmpc_image_gather(image, now_ms);
    for (int i = 0; i < WINDMPC_TURBINES; i++) measured |= windmpc_is_finite(input->power[i]);

    /* The start gate: the first step must not run on the design's demand, or on half of a scan. */
    const int ordered = input->demand >= 0 && windmpc_is_finite(input->demand);
    if (image->steps == 0 && !(measured && ordered && now_ms >= image->settled_ms)) return 0;
    windmpc_step(controller, input, &image->output);
    image->answered = measured;
    image->steps = image->steps == INT32_MAX ? 1 : image->steps + 1;
    return missed;
}

/* The output's status, or WINDMPC_IMAGE_STALE while the set-points must not be used. */
static inline uint32_t windmpc_image_status(const windmpc_image *image, uint64_t now_ms)
{
    const int on_time = now_ms <= image->due_ms + image->watchdogs.measurement_ms;
    return image->answered && on_time ? (uint32_t)image->output.status : WINDMPC_IMAGE_STALE;
}

#endif
