# What the vectors cannot say. The chips' instructions and the rules' limits are theirs to test.
lcdbench_test(models_test SOURCES catalogue_test.cpp display_test.cpp ledger_test.cpp spec_test.cpp
              text_test.cpp units_test.cpp)
