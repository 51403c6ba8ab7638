find_package(pugixml REQUIRED)

lcdbench_library(lcdbench_verilog
  SOURCES clock_cones.cpp design.cpp gather.cpp input_uses.cpp outline.cpp processes.cpp
          reset_names.cpp xml_netlist.cpp
          rewrite_control.cpp rewrite_dialects.cpp rewrite_registers.cpp rewrite_sensitivity.cpp
          rewrite_testbench.cpp rewrite_tristates.cpp sources.cpp text.cpp verilator.cpp
  LINKS lcdbench_os lcdbench_pins lcdbench_vhdl)
target_link_libraries(lcdbench_verilog PRIVATE pugixml::pugixml)
lcdbench_embed(lcdbench_verilog vendor_buffers ${CMAKE_CURRENT_SOURCE_DIR}/buffers
               BUFG.v IBUF.v IBUFG.v IOBUF.v OBUF.v OBUFT.v SB_GB.v SB_IO.v)
set_target_properties(lcdbench_verilog PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
