# Generated; do not edit. SPDX-License-Identifier: Apache-2.0
cmake_minimum_required(VERSION 3.16)
project(windmpc C)

if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR AND NOT CMAKE_SYSTEM_NAME STREQUAL "Generic")
  set(stand_alone ON)
else()
  set(stand_alone OFF)
endif()
option(WINDMPC_PROGRAMS "Build the example, the self-test and the Modbus daemon" ${stand_alone})

set(CMAKE_C_STANDARD 99)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  # Without fused multiply-add, every target computes the same bits.
  add_compile_options(-fno-tree-vectorize -ffp-contract=off -fno-math-errno)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    add_compile_options(-O2)
  endif()
endif()

add_library(windmpc STATIC
  src/windmpc_account.c
  src/windmpc_available.c
  src/windmpc_bounds.c
  src/windmpc_calibrate.c
  src/windmpc_check.c
  src/windmpc_condense.c
  src/windmpc_config.c
  src/windmpc_costs.c
  src/windmpc_demand.c
  src/windmpc_describe.c
  src/windmpc_design.c
  src/windmpc_estimate.c
  src/windmpc_farm_mode.c
  src/windmpc_firm.c
  src/windmpc_governor.c
  src/windmpc_grid.c
  src/windmpc_kalman.c
  src/windmpc_linear.c
  src/windmpc_margin.c
  src/windmpc_meter.c
  src/windmpc_model.c
  src/windmpc_observe.c
  src/windmpc_predict.c
  src/windmpc_request.c
  src/windmpc_response.c
  src/windmpc_screen.c
  src/windmpc_send.c
  src/windmpc_solver.c
  src/windmpc_status.c
  src/windmpc_step.c
  src/windmpc_task.c
  src/windmpc_units.c
  src/windmpc_wakes.c
  src/windmpc_wind.c
)
target_include_directories(windmpc PUBLIC include)
if(UNIX)
  set_target_properties(windmpc PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_link_libraries(windmpc PUBLIC m)
endif()

# The self-test, the serial link, the register maps and the PLC glue. A linker takes what is used.
add_library(windmpc_support STATIC
  codesys/windmpc_plc.c
  link/windmpc_serial.c
  link/windmpc_session.c
  modbus/windmpc_cyclic.c
  modbus/windmpc_encoding.c
  modbus/windmpc_registers.c
  selftest/windmpc_selftest.c
  selftest/windmpc_selftest_answers.c
  selftest/windmpc_selftest_inputs.c
)
target_include_directories(windmpc_support PUBLIC codesys image link modbus selftest)
target_link_libraries(windmpc_support PUBLIC windmpc)
if(UNIX)
  set_target_properties(windmpc_support PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()

if(WINDMPC_PROGRAMS)
  add_executable(windmpc_example example/windmpc_example.c)
  target_link_libraries(windmpc_example windmpc_support)

  add_executable(windmpc_selftest selftest/windmpc_selftest_main.c)
  target_link_libraries(windmpc_selftest windmpc_support)
  enable_testing()
  add_test(NAME windmpc_selftest COMMAND windmpc_selftest)

  find_path(MODBUS_INCLUDE_DIR modbus/modbus.h)
  find_library(MODBUS_LIBRARY modbus)
  if(UNIX AND MODBUS_INCLUDE_DIR AND MODBUS_LIBRARY)
    add_executable(windmpc_modbusd
      modbus/windmpc_modbusd.c
      modbus/daemon/windmpc_access.c
      modbus/daemon/windmpc_log.c
      modbus/daemon/windmpc_options.c
      modbus/daemon/windmpc_parser.c
      modbus/daemon/windmpc_server.c
    )
    target_include_directories(windmpc_modbusd PRIVATE ${MODBUS_INCLUDE_DIR})
    target_link_libraries(windmpc_modbusd windmpc_support ${MODBUS_LIBRARY})
    install(TARGETS windmpc_modbusd RUNTIME DESTINATION bin)
    install(FILES modbus/windmpc_modbusd.service DESTINATION lib/systemd/system)
  else()
    message(STATUS "windmpc_modbusd is not built: it needs Linux and libmodbus (Debian: libmodbus-dev)")
  endif()
endif()
