lcdbench_library(lcdbench_os
  SOURCES child.cpp files.cpp process.cpp progress.cpp spool.cpp streamed_file.cpp worker.cpp)
