lcdbench_test(rtl_test LABEL rtl LINKS lcdbench_test_support
              SOURCES conformance_test.cpp copy_scripts.cpp examples_test.cpp mutation_test.cpp
                      proof_test.cpp rig.cpp script.cpp size_test.cpp waves_test.cpp)
