find_package(pugixml REQUIRED)

lcdbench_library(lcdbench_report_rig SOURCES rig.cpp
                 LINKS lcdbench_report lcdbench_test_support GTest::gmock)
target_compile_options(lcdbench_report_rig PRIVATE -O0)

lcdbench_test(report_test
  SOURCES history_test.cpp listing_test.cpp page_test.cpp publish_test.cpp screen_file_test.cpp
          text_reports_test.cpp waves_test.cpp
  LINKS lcdbench_report_rig lcdbench_fst pugixml::pugixml)
