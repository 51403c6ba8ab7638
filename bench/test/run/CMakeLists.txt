lcdbench_test(run_test SOURCES expectation_test.cpp options_test.cpp
              LINKS lcdbench_run lcdbench_report_rig)
