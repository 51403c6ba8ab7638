# How this project's own targets are made.

# Warnings and sanitizers, for code that the project owns.
function(lcdbench_own_code target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
                         -Wno-missing-field-initializers $<$<BOOL:${LCDBENCH_WERROR}>:-Werror>)
  # GCC takes the sources of a unity build for headers.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  if(LCDBENCH_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
  if(LCDBENCH_FUZZ)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
endfunction()

# lcdbench_test(<target> SOURCES <file>... [LINKS <target>...] [LABEL <label>]): a test program.
function(lcdbench_test target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "LABEL" "SOURCES;LINKS")
  add_executable(${target} ${arg_SOURCES})
  target_link_libraries(${target} PRIVATE lcdbench_internals ${arg_LINKS} GTest::gmock
                        GTest::gtest_main)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test)
  lcdbench_own_code(${target})
  # Test bodies take far longer to optimise than to run.
  target_compile_options(${target} PRIVATE -O0)
  if(NOT arg_LABEL)
    set(arg_LABEL unit)
  endif()
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                       PROPERTIES LABELS ${arg_LABEL} TIMEOUT 900)
endfunction()

# lcdbench_embed(<target> <function> <base folder> <file>...): builds the files into the target,
# behind `const Resources& lcdbench::<function>()`, keyed by their paths under the base folder.
function(lcdbench_embed target function base)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cc)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Embed.cmake)
  list(TRANSFORM ARGN PREPEND ${base}/ OUTPUT_VARIABLE paths)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -Dfunction=${function} -Dbase=${base} "-Dfiles=${ARGN}"
            -Doutput=${output} -P ${script}
    DEPENDS ${paths} ${script}
    COMMENT "Embedding ${function}"
    VERBATIM)
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                              COMPILE_OPTIONS "-Wno-overlength-strings;-O0")
endfunction()
