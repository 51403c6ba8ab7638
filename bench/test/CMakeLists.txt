add_subdirectory(support)
# CTest starts tests in this order, and these take longest.
add_subdirectory(install)
add_subdirectory(sim)
add_subdirectory(os)
add_subdirectory(pins)
add_subdirectory(vhdl)
add_subdirectory(rtl)
add_subdirectory(report)
add_subdirectory(run)
add_subdirectory(cli)
add_subdirectory(stimulus)
add_subdirectory(vectors)
add_subdirectory(trace)

# The sanitizers' run leaves out the suites that start Verilator, so these take `sim` through it.
if(LCDBENCH_SANITIZE)
  set(examples hello_lcd diagram_t6963c rings_ks0108)
  set(modules jhd162a jhd728 ks0108)
  foreach(example module IN ZIP_LISTS examples modules)
    lcdbench_add_test(NAME SanitizedSim.${example} MODULE ${module} CLOCK clk_i=50MHz
                      SOURCES ${lcdbench_RTL_DIR}/examples/${example}.sv
                      OPTIONS -y ${lcdbench_RTL_DIR})
    set_tests_properties(SanitizedSim.${example} PROPERTIES TIMEOUT 900
                         ENVIRONMENT LCDBENCH_CACHE=${PROJECT_BINARY_DIR}/cache)
  endforeach()
endif()
add_subdirectory(docs)
