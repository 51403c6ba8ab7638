lcdbench_test(sim_test
  SOURCES advice_test.cpp cache_test.cpp ending_test.cpp fpga_test.cpp inputs_test.cpp
          master_clock_test.cpp reads_test.cpp rewrite_test.cpp same_edges_test.cpp
          shared_designs_test.cpp sources_test.cpp testbench_test.cpp
  LINKS lcdbench_test_support lcdbench_harness)
set_target_properties(sim_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

if(TARGET verilated_master)
  lcdbench_beside_master(stock_edges)
endif()
