/* The cyclic map. Each 32-bit value has a slot: the process image's inputs first, then
 * the outputs.
 * Generated; do not edit. SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_CYCLIC_ADDRESSES_H
#define WINDMPC_CYCLIC_ADDRESSES_H

#define WINDMPC_CYCLIC_SIGNATURE 0x574D5046u
#define WINDMPC_CYCLIC_WORD_TEST 123456.0
#define WINDMPC_CYCLIC_START 10000u
#define WINDMPC_CYCLIC_AGE_OFFSET 20000u

#define WINDMPC_OUT_SIGNATURE 43
#define WINDMPC_OUT_WORD_TEST 44
#define WINDMPC_OUT_CHECKSUM 45
#define WINDMPC_OUT_TURBINES 46
#define WINDMPC_OUT_STEPS 47
#define WINDMPC_OUT_REFUSED 48
#define WINDMPC_OUT_OLD 49
#define WINDMPC_OUT_STATUS 50
#define WINDMPC_OUT_ITERATIONS 51
#define WINDMPC_OUT_TARGET 52
#define WINDMPC_OUT_AVAILABLE 53
#define WINDMPC_OUT_FIRM 54
#define WINDMPC_OUT_SET_BY 55
#define WINDMPC_OUT_LIMITED 56
#define WINDMPC_OUT_UNCERTAINTY 57
#define WINDMPC_OUT_SETPOINTS 58
#define WINDMPC_OUT_REJECTED 63
#define WINDMPC_OUT_END 68

/* F(address, registers), in the order of the slots. */
#define WINDMPC_CYCLIC_BLOCKS(F) \
    F(10000, 2) \
    F(10002, 2) \
    F(10004, 2) \
    F(10006, 2) \
    F(10100, 2) \
    F(10102, 2) \
    F(10104, 2) \
    F(10200, 2) \
    F(11000, 10) \
    F(12000, 10) \
    F(13000, 10) \
    F(14000, 10) \
    F(15000, 10) \
    F(16000, 10) \
    F(17000, 10) \
    F(20000, 2) \
    F(20002, 2) \
    F(20004, 2) \
    F(20006, 2) \
    F(20008, 2) \
    F(20010, 2) \
    F(20012, 2) \
    F(20014, 2) \
    F(20016, 2) \
    F(20018, 2) \
    F(20020, 2) \
    F(20022, 2) \
    F(20024, 2) \
    F(20026, 2) \
    F(20028, 2) \
    F(21000, 10) \
    F(22000, 10)

/* The members of windmpc_output: F(type, first element, count, first slot). */
#define WINDMPC_CYCLIC_OUTPUTS(F) \
    F(double, setpoints[0], WINDMPC_TURBINES, WINDMPC_OUT_SETPOINTS) \
    F(int32_t, rejected[0], WINDMPC_TURBINES, WINDMPC_OUT_REJECTED) \
    F(int32_t, status, 1, WINDMPC_OUT_STATUS) \
    F(int32_t, iterations, 1, WINDMPC_OUT_ITERATIONS) \
    F(double, target, 1, WINDMPC_OUT_TARGET) \
    F(double, available, 1, WINDMPC_OUT_AVAILABLE) \
    F(double, firm, 1, WINDMPC_OUT_FIRM) \
    F(int32_t, set_by, 1, WINDMPC_OUT_SET_BY) \
    F(int32_t, limited, 1, WINDMPC_OUT_LIMITED) \
    F(double, uncertainty, 1, WINDMPC_OUT_UNCERTAINTY)

#endif
