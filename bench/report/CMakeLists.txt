find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(PNG REQUIRED)
find_package(Threads REQUIRED)

lcdbench_library(lcdbench_report
  SOURCES
    # publish() is the way in. It takes an Outcome, and calls the writers in the folders below.
    output_folder.cpp output_options.cpp publish.cpp summary.cpp
    html/diagram.cpp html/excerpt.cpp html/page.cpp html/transfers.cpp
    screen/animation.cpp screen/file.cpp screen/history.cpp screen/picture.cpp screen/png.cpp
    screen/text.cpp
    text/json.cpp text/junit.cpp text/junit_suite.cpp text/listing.cpp text/markdown.cpp
    text/terminal.cpp
    waves/design_lanes.cpp waves/fst_file.cpp waves/lanes.cpp waves/layout.cpp waves/waves.cpp
  LINKS lcdbench_os)
target_link_libraries(lcdbench_report PRIVATE lcdbench_fst nlohmann_json::nlohmann_json PNG::PNG
                      pugixml::pugixml Threads::Threads)
lcdbench_embed(lcdbench_report report_templates ${CMAKE_CURRENT_SOURCE_DIR}/templates
               finding.html report.css report.html waves.gtkw)
# The JSON library takes long to optimise, and writes one small file.
set_source_files_properties(text/json.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS -O0)
