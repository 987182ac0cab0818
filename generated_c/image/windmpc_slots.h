/* The process image's slots: one for each input, and one for each turbine's. WORD_TEST and RESET
 * are for a fieldbus's own commands; the image keeps only their ages.
 * Generated; do not edit. SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_SLOTS_H
#define WINDMPC_SLOTS_H

#define WINDMPC_IMAGE_STALE 4u

#define WINDMPC_IN_WORD_TEST 0
#define WINDMPC_IN_DEMAND 1
#define WINDMPC_IN_RESERVE 2
#define WINDMPC_IN_EXPORT_LIMIT 3
#define WINDMPC_IN_DIRECTION 4
#define WINDMPC_IN_METER 5
#define WINDMPC_IN_FREQUENCY 6
#define WINDMPC_IN_RESET 7
#define WINDMPC_IN_WIND 8
#define WINDMPC_IN_PITCH 13
#define WINDMPC_IN_ROTOR_SPEED 18
#define WINDMPC_IN_GENERATOR_SPEED 23
#define WINDMPC_IN_POWER 28
#define WINDMPC_IN_AVAILABLE 33
#define WINDMPC_IN_ONLINE 38
#define WINDMPC_IN_END 43

/* The members of windmpc_input that have slots: F(type, first element, count, first slot). */
#define WINDMPC_IMAGE_INPUTS(F) \
    F(double, demand, 1, WINDMPC_IN_DEMAND) \
    F(double, direction, 1, WINDMPC_IN_DIRECTION) \
    F(double, wind[0], WINDMPC_TURBINES, WINDMPC_IN_WIND) \
    F(double, pitch[0], WINDMPC_TURBINES, WINDMPC_IN_PITCH) \
    F(double, rotor_speed[0], WINDMPC_TURBINES, WINDMPC_IN_ROTOR_SPEED) \
    F(double, generator_speed[0], WINDMPC_TURBINES, WINDMPC_IN_GENERATOR_SPEED) \
    F(double, power[0], WINDMPC_TURBINES, WINDMPC_IN_POWER) \
    F(double, available[0], WINDMPC_TURBINES, WINDMPC_IN_AVAILABLE) \
    F(int32_t, online[0], WINDMPC_TURBINES, WINDMPC_IN_ONLINE) \
    F(double, meter, 1, WINDMPC_IN_METER) \
    F(double, frequency, 1, WINDMPC_IN_FREQUENCY) \
    F(double, reserve, 1, WINDMPC_IN_RESERVE) \
    F(double, export_limit, 1, WINDMPC_IN_EXPORT_LIMIT)

#endif
