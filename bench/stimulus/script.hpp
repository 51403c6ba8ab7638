// The steps of a stimulus file, checked against a design's ports.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "stimulus/bus.hpp"

namespace lcdbench {

struct HostStep {
  enum class Kind : std::uint8_t { set, wait, cycles, until, check, write, read, poll, steps };

  Kind kind{};
  std::string place;  ///< "file:line"
  std::int64_t repeat = 1;
  std::size_t clock = 0;
  Time timeout;
  Time time;                ///< Of a wait; between the reads of a poll.
  std::int64_t cycles = 0;  ///< To wait.
  PortValues ports;         ///< To set, wait for or check; a transfer's side band.

  std::size_t bus = 0;
  std::vector<Bits> words;  ///< To write, or to expect. An empty one matches anything.
  Bits address;
  std::int64_t stride = 0;
  Bits mask;
  Bits lanes;
  bool refused = false;  ///< An error response is expected.

  std::vector<HostStep> steps;  ///< Of a group; before each word of a transfer.
};

struct HostScript {
  std::vector<Bus> buses;
  std::vector<HostStep> steps;
  Taps driven;
};

/// `name` is the file's name in messages. Throws an Error with the line of a mistake.
HostScript read_host_script(std::string_view bytes, const std::string& name,
                            const std::vector<Signal>& ports,
                            const std::vector<std::string>& clocks);

}  // namespace lcdbench
