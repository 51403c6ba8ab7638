pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET GLOBAL libzip)

# A reader of formats/ feeds the probe, which fills a tape. The plan says how that is played.
lcdbench_library(lcdbench_trace
  SOURCES check.cpp edges.cpp grid.cpp plan.cpp playback.cpp probe.cpp recorded.cpp
          signal_table.cpp start.cpp tick.cpp
          formats/bytes.cpp formats/decimal.cpp formats/reader.cpp formats/text_blocks.cpp
          formats/csv.cpp formats/csv_clock.cpp formats/csv_column.cpp formats/csv_header.cpp
          formats/csv_rows.cpp
          formats/fst.cpp formats/fst_as_vcd.cpp formats/sigrok.cpp
          formats/vcd.cpp formats/vcd_body.cpp formats/vcd_codes.cpp formats/vcd_header.cpp
          formats/vcd_words.cpp
  LINKS lcdbench_pins lcdbench_run PkgConfig::LIBZIP)
target_link_libraries(lcdbench_trace PRIVATE lcdbench_fst)
