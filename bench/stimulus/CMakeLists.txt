lcdbench_library(lcdbench_stimulus
  SOURCES bus.cpp bus_kinds.cpp bus_ports.cpp driver.cpp player.cpp ports.cpp protocols.cpp
          script.cpp stimulus.cpp value.cpp
  LINKS lcdbench_pins)
