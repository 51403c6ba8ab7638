lcdbench_library(lcdbench_sim
  SOURCES bench.cpp command.cpp corners.cpp cosimulation.cpp inputs.cpp lcd_link.cpp master_clock.cpp
          options.cpp read_probe.cpp replay.cpp run_log.cpp runner.cpp stop_rule.cpp
  LINKS lcdbench_harness lcdbench_run lcdbench_stimulus lcdbench_systemc)
# As one translation unit, the path from a burst to the display is inlined.
set_target_properties(lcdbench_sim PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
