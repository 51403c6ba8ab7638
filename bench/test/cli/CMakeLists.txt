lcdbench_test(cli_test SOURCES settings_test.cpp LINKS lcdbench_cli)
