find_package(CLI11 REQUIRED)

lcdbench_library(lcdbench_cli
  SOURCES arguments.cpp config.cpp help.cpp reference.cpp settings.cpp supervise.cpp
  LINKS CLI11::CLI11 lcdbench_os)
lcdbench_embed(lcdbench_cli cli_templates ${CMAKE_CURRENT_SOURCE_DIR}/templates
               help.txt lcdbench.1.in)
# None of this is hot, and CLI11 is slow to optimise.
target_compile_options(lcdbench_cli PRIVATE -O0)

add_executable(lcdbench main.cpp)
target_link_libraries(lcdbench PRIVATE
  lcdbench_cli
  lcdbench_sim
  lcdbench_trace
  lcdbench_vectors_command
)
target_compile_definitions(lcdbench PRIVATE LCDBENCH_VERSION="${PROJECT_VERSION}")
lcdbench_own_code(lcdbench)
