(* Types and function block for CODESYS V3. Generated; do not edit.
   The syntax and the layout are checked, but no vendor run-time has run this code.
   SPDX-License-Identifier: Apache-2.0 *)

{attribute 'pack_mode' := '8'}
TYPE windmpc_input :
STRUCT
    demand : LREAL; (* W: power that the whole farm shall deliver *)
    direction : LREAL; (* deg: where the wind comes from, if has_direction *)
    wind : ARRAY[1..5] OF LREAL; (* m/s: rotor-effective wind speed *)
    pitch : ARRAY[1..5] OF LREAL; (* deg: collective blade pitch *)
    rotor_speed : ARRAY[1..5] OF LREAL; (* rad/s: rotor speed *)
    generator_speed : ARRAY[1..5] OF LREAL; (* rad/s: filtered generator speed *)
    power : ARRAY[1..5] OF LREAL; (* W: mean electrical output over the last step *)
    available : ARRAY[1..5] OF LREAL; (* W: the turbine's own estimate, if has_available *)
    online : ARRAY[1..5] OF DINT; (* 1 running, 0 stopped *)
    has_direction : DINT; (* 1 if direction is measured, else 0 *)
    has_available : DINT; (* 1 if available is filled in, else 0 *)
    meter : LREAL; (* W: at the grid, if the design has a meter *)
    frequency : LREAL; (* Hz: of the grid, if the design has a nominal one *)
    reserve : LREAL; (* W: to keep under the firm power, in place of the design's *)
    has_reserve : DINT; (* 1 if reserve is filled in, else 0 *)
    export_limit : LREAL; (* W: the operator's limit at the meter, if has_export_limit *)
    has_export_limit : DINT; (* 1 if export_limit is filled in, else 0 *)
END_STRUCT
END_TYPE

{attribute 'pack_mode' := '8'}
TYPE windmpc_output :
STRUCT
    setpoints : ARRAY[1..5] OF LREAL; (* W: always finite and within 0..rated *)
    rejected : ARRAY[1..5] OF DINT; (* bits that name the faults *)
    status : DINT; (* 0 OPTIMAL, 1 LIMITED, 2 DEGRADED, 3 FALLBACK *)
    iterations : DINT; (* solver iterations in this step *)
    target : LREAL; (* W: the demand after the grid functions *)
    available : LREAL; (* W: what the farm would deliver if it were released *)
    firm : LREAL; (* W: what it can hold with the design's probability *)
    set_by : DINT; (* what set the target: 0 DEMAND, 1 FALLBACK_DEMAND, 2 RESERVE, 3 GRADIENT, 4 FREQUENCY_SENSITIVE, 5 UNDER_FREQUENCY, 6 OVER_FREQUENCY, 7 EXPORT_LIMIT *)
    limited : DINT; (* 1 if the target cannot be met, whatever the status *)
    uncertainty : LREAL; (* W: standard deviation of the lasting error in available *)
END_STRUCT
END_TYPE

(* Tick "External implementation" in the build properties of these two functions. *)
FUNCTION windmpc_start_cext : DINT
VAR_INPUT
    memory : POINTER TO BYTE;
    memory_bytes : UDINT;
    input_bytes : UDINT;
    output_bytes : UDINT;
    checksum : UDINT;
END_VAR
END_FUNCTION

FUNCTION windmpc_step_cext : DINT
VAR_INPUT
    memory : POINTER TO BYTE;
    inputs : POINTER TO BYTE;
    outputs : POINTER TO BYTE;
END_VAR
END_FUNCTION

(* Call it in every cycle of a task. It steps once a second, in the call nearest to that second,
   and holds its outputs in between. The first call, and a restart, also run the self-test. *)
FUNCTION_BLOCK windmpc_dispatcher
VAR_INPUT
    inputs : windmpc_input;
    restart : BOOL; (* on a rising edge: forget the past and clear an error *)
END_VAR
VAR_OUTPUT
    outputs : windmpc_output;
    valid : BOOL; (* use the set-points only while this is TRUE *)
    error : DINT; (* 0 none, 1 library of another design, 2 bad memory, 3 self-test failed,
                     4 an online change moved the block or the library: the next call restarts *)
    interface_version : UDINT := 1;
    checksum : UDINT := 16#CEC3ACCC;
    stepped : BOOL; (* this call made new outputs *)
    late : BOOL; (* the task is too slow: the last outputs took several steps on one input *)
END_VAR
VAR
    started : BOOL;
    last_restart : BOOL;
    now_ms : UDINT;
    last_ms : UDINT;
    cycle_ms : DINT;
    due_ms : DINT; (* until the next step *)
    memory : ARRAY[1..13440] OF LREAL;
END_VAR
VAR CONSTANT
    not_started : DINT := 4;
    fallback : DINT := 3;
    period_ms : DINT := 1000;
    longest_ms : UDINT := 5000; (* of a longer pause, no more than this is made up for *)
END_VAR
now_ms := TIME_TO_UDINT(TIME());
cycle_ms := UDINT_TO_DINT(MIN(now_ms - last_ms, longest_ms));
last_ms := now_ms;
due_ms := due_ms - cycle_ms;
IF (restart AND NOT last_restart) OR NOT started THEN
    error := windmpc_start_cext(ADR(memory), SIZEOF(memory), SIZEOF(inputs), SIZEOF(outputs), checksum);
    started := TRUE;
    due_ms := 0;
END_IF
last_restart := restart;
stepped := FALSE;
WHILE error = 0 AND (due_ms <= 0 OR (NOT stepped AND 2 * due_ms <= MIN(cycle_ms, period_ms))) DO
    error := windmpc_step_cext(ADR(memory), ADR(inputs), ADR(outputs));
    due_ms := due_ms + period_ms;
    late := stepped;
    stepped := error = 0;
END_WHILE
IF error = not_started THEN
    started := FALSE;
END_IF
valid := error = 0;
IF NOT valid THEN
    outputs.status := fallback;
    due_ms := 0;
END_IF
END_FUNCTION_BLOCK
