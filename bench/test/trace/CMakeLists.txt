find_package(ZLIB REQUIRED)

lcdbench_test(trace_test
  SOURCES bad_files_test.cpp board.cpp captures_test.cpp csv_test.cpp fixture.cpp formats_test.cpp
          readback_test.cpp resolution_test.cpp simulators_test.cpp span_test.cpp start_test.cpp
          vcd_test.cpp volts_test.cpp
  LINKS lcdbench_trace lcdbench_test_support ZLIB::ZLIB)
add_dependencies(trace_test lcdbench)
