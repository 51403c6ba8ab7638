lcdbench_library(
  lcdbench_vhdl
  SOURCES ghdl.cpp netlist.cpp netlist_faults.cpp translate.cpp
          circuit/circuit.cpp circuit/flatten.cpp circuit/gates.cpp circuit/holds.cpp
          circuit/inouts.cpp circuit/registers.cpp circuit/simplify.cpp circuit/tristates.cpp
          circuit/write_verilog.cpp
          constants/blanks.cpp constants/lost_constants.cpp constants/marking_function.cpp
          constants/operands.cpp constants/paddings.cpp constants/types.cpp constants/values.cpp
          constants/words.cpp
          repairs/assignments.cpp repairs/clocked_blocks.cpp repairs/functions.cpp
          repairs/repairs.cpp
          source/outline.cpp source/prepare.cpp source/source_file.cpp source/tokens.cpp
  LINKS lcdbench_os)
lcdbench_embed(lcdbench_vhdl vhdl_templates ${CMAKE_CURRENT_SOURCE_DIR}/templates
               cells.vhd mark.vhd mark_operand.vhd module.v repairs.vhd)
