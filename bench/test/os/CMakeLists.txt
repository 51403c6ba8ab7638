lcdbench_test(os_test SOURCES child_test.cpp LINKS lcdbench_os)
