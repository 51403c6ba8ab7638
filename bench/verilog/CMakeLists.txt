find_package(pugixml REQUIRED)

lcdbench_library(lcdbench_verilog
  SOURCES design.cpp file_list.cpp gather.cpp processes.cpp sources.cpp text.cpp verilator.cpp
          outline/clock_cones.cpp outline/input_uses.cpp outline/outline.cpp outline/reset_names.cpp
          outline/xml_netlist.cpp
          rewrite/dialects.cpp rewrite/forks.cpp rewrite/net_as_port.cpp rewrite/part_writes.cpp
          rewrite/registers.cpp rewrite/sensitivity.cpp rewrite/simulator_habits.cpp
          rewrite/start_up.cpp rewrite/testbench.cpp rewrite/translate_off.cpp
          rewrite/tristates.cpp
  LINKS lcdbench_os lcdbench_pins lcdbench_vhdl)
target_link_libraries(lcdbench_verilog PRIVATE pugixml::pugixml)
lcdbench_embed(lcdbench_verilog vendor_buffers ${CMAKE_CURRENT_SOURCE_DIR}/buffers
               BUFG.v IBUF.v IBUFG.v IOBUF.v OBUF.v OBUFT.v SB_GB.v SB_IO.v)
set_target_properties(lcdbench_verilog PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
