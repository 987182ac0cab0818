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
#define WINDMPC_IN_DIRECTION 3
#define WINDMPC_IN_METER 4
#define WINDMPC_IN_FREQUENCY 5
#define WINDMPC_IN_RESET 6
#define WINDMPC_IN_WIND 7
#define WINDMPC_IN_PITCH 12
#define WINDMPC_IN_ROTOR_SPEED 17
#define WINDMPC_IN_GENERATOR_SPEED 22
#define WINDMPC_IN_POWER 27
#define WINDMPC_IN_AVAILABLE 32
#define WINDMPC_IN_ONLINE 37
#define WINDMPC_IN_END 42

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
    F(double, reserve, 1, WINDMPC_IN_RESERVE)

#endif
