# Vectors without SystemC: reading them, playing them at the pins, and judging them.
lcdbench_library(lcdbench_vectors
  SOURCES coverage.cpp judge.cpp script.cpp ways/pin_master.cpp read/library.cpp read/reader.cpp
          read/scope.cpp read/settings.cpp read/steps.cpp read/values.cpp
  LINKS lcdbench_os)
set(vector_dir ${PROJECT_SOURCE_DIR}/vectors)
file(GLOB_RECURSE vector_files RELATIVE ${vector_dir} CONFIGURE_DEPENDS ${vector_dir}/*.toml)
lcdbench_embed(lcdbench_vectors vector_files ${vector_dir} ${vector_files})
lcdbench_embed(lcdbench_vectors vector_templates ${CMAKE_CURRENT_SOURCE_DIR}/templates
               conformance.md)

# The master's Verilator runtime stays hidden from the designs that `sim` loads, which have their own.
find_package(verilator REQUIRED HINTS $ENV{VERILATOR_ROOT})
add_library(lcdbench_phase_master STATIC)
verilate(lcdbench_phase_master SOURCES ways/phase_master.sv PREFIX Vphase_master OPT_FAST -O2
         OPT_GLOBAL -O0 OPT_SLOW -O0 VERILATOR_ARGS -Wall -O3)
target_compile_options(lcdbench_phase_master PRIVATE -fmacro-prefix-map=${CMAKE_CURRENT_BINARY_DIR}/=)
get_target_property(master_includes lcdbench_phase_master INTERFACE_INCLUDE_DIRECTORIES)
set_target_properties(lcdbench_phase_master PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF
                      CXX_VISIBILITY_PRESET hidden
                      INTERFACE_SYSTEM_INCLUDE_DIRECTORIES "${master_includes}")

lcdbench_library(lcdbench_vectors_command
  SOURCES command.cpp reports.cpp ways/players.cpp ways/rtl_master.cpp ways/workers.cpp
  LINKS lcdbench_vectors lcdbench_report)
target_link_libraries(lcdbench_vectors_command PRIVATE lcdbench_systemc lcdbench_phase_master)
# After SystemC's headers, Verilator's take themselves to be part of a `--sc` model.
# The clock loop runs some ten million times, in a debug build too.
set_source_files_properties(ways/rtl_master.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS -O2)
