lcdbench_test(vhdl_test SOURCES equivalence_test.cpp lost_constants_test.cpp netlist_test.cpp translate_test.cpp
              LINKS lcdbench_vhdl lcdbench_test_support)
