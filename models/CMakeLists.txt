find_package(fmt REQUIRED)
find_package(tomlplusplus REQUIRED)
pkg_check_modules(SystemC REQUIRED IMPORTED_TARGET GLOBAL systemc)

# The displays without SystemC.
add_library(lcdbench_models STATIC
  base/encoding.cpp base/read_file.cpp base/text.cpp base/toml.cpp base/units.cpp
  spec/family.cpp spec/glass.cpp spec/library.cpp spec/module.cpp spec/rom.cpp spec/timing.cpp
  rules/catalogue.cpp rules/ledger.cpp rules/tolerance.cpp rules/window.cpp
  chips/busy_timer.cpp chips/chip.cpp chips/context.cpp chips/reset_pin.cpp chips/transfer.cpp
  chips/ks0108.cpp chips/ks0108_instructions.cpp
  chips/splc780d.cpp chips/splc780d_core.cpp chips/splc780d_instructions.cpp
  chips/splc780d_start_up.cpp
  chips/t6963c.cpp chips/t6963c_commands.cpp chips/t6963c_core.cpp chips/t6963c_layers.cpp
  bus/activity.cpp bus/checker.cpp bus/delay_line.cpp bus/display.cpp bus/pulse_shape.cpp
  bus/read_port.cpp bus/setup_hold.cpp)
set(spec_data ${CMAKE_CURRENT_SOURCE_DIR}/spec/data)
file(GLOB_RECURSE spec_files RELATIVE ${spec_data} CONFIGURE_DEPENDS ${spec_data}/*.toml)
lcdbench_embed(lcdbench_models spec_files ${spec_data} ${spec_files})
lcdbench_embed(lcdbench_models rule_files ${CMAKE_CURRENT_SOURCE_DIR}/rules explanations.toml)
# As one translation unit, the path from a pin change to the ledger is inlined.
set_target_properties(lcdbench_models PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(base/toml.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(lcdbench_models PRIVATE . PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(lcdbench_models PRIVATE fmt::fmt tomlplusplus::tomlplusplus)
target_compile_features(lcdbench_models PUBLIC cxx_std_17)
lcdbench_own_code(lcdbench_models)

# The models with their private headers, for the bench and the tests.
add_library(lcdbench_internals INTERFACE)
target_include_directories(lcdbench_internals INTERFACE .)
target_link_libraries(lcdbench_internals INTERFACE lcdbench_models fmt::fmt)

# The SystemC modules.
add_library(lcdbench_systemc STATIC systemc/lcd.cpp systemc/socket.cpp)
target_include_directories(lcdbench_systemc PRIVATE .)
target_compile_definitions(lcdbench_systemc PRIVATE SC_INCLUDE_DYNAMIC_PROCESSES)
target_link_libraries(lcdbench_systemc PUBLIC lcdbench_models PkgConfig::SystemC PRIVATE fmt::fmt)
set_target_properties(lcdbench_systemc PROPERTIES UNITY_BUILD ON)
lcdbench_own_code(lcdbench_systemc)
add_library(lcdbench::systemc ALIAS lcdbench_systemc)

if(LCDBENCH_INSTALL)
  include(cmake/Install.cmake)
endif()

if(LCDBENCH_TESTS)
  add_subdirectory(test)
  add_subdirectory(test/systemc)
endif()
