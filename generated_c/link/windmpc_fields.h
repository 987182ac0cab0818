/* The members of the input and output structs in wire order: F(type, first element, count).
 * The inputs from `meter` (SITE) and from `has_reserve` on (REST) travel apart, and so do the
 * outputs from `target` up to `limited` (GRID) and from there on (LAST).
 * Generated; do not edit. SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_FIELDS_H
#define WINDMPC_FIELDS_H

#define WINDMPC_INPUT_BYTES 284
#define WINDMPC_INPUT_FIELDS(F) \
    F(double, demand, 1) \
    F(double, direction, 1) \
    F(double, wind[0], WINDMPC_TURBINES) \
    F(double, pitch[0], WINDMPC_TURBINES) \
    F(double, rotor_speed[0], WINDMPC_TURBINES) \
    F(double, generator_speed[0], WINDMPC_TURBINES) \
    F(double, power[0], WINDMPC_TURBINES) \
    F(double, available[0], WINDMPC_TURBINES) \
    F(int32_t, online[0], WINDMPC_TURBINES) \
    F(int32_t, has_direction, 1) \
    F(int32_t, has_available, 1)

#define WINDMPC_SITE_BYTES 24
#define WINDMPC_SITE_FIELDS(F) \
    F(double, meter, 1) \
    F(double, frequency, 1) \
    F(double, reserve, 1)

#define WINDMPC_REST_BYTES 16
#define WINDMPC_REST_FIELDS(F) \
    F(int32_t, has_reserve, 1) \
    F(double, export_limit, 1) \
    F(int32_t, has_export_limit, 1)

#define WINDMPC_OUTPUT_BYTES 68
#define WINDMPC_OUTPUT_FIELDS(F) \
    F(double, setpoints[0], WINDMPC_TURBINES) \
    F(int32_t, rejected[0], WINDMPC_TURBINES) \
    F(int32_t, status, 1) \
    F(int32_t, iterations, 1)

#define WINDMPC_GRID_BYTES 28
#define WINDMPC_GRID_FIELDS(F) \
    F(double, target, 1) \
    F(double, available, 1) \
    F(double, firm, 1) \
    F(int32_t, set_by, 1)

#define WINDMPC_LAST_BYTES 12
#define WINDMPC_LAST_FIELDS(F) \
    F(int32_t, limited, 1) \
    F(double, uncertainty, 1)

#endif
