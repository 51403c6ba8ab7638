// A stimulus file: what the host of a core does.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "rules/ledger.hpp"
#include "stimulus/host.hpp"

namespace lcdbench {

struct HostScript;

class Stimulus {
 public:
  /// Reads the file for a design with these ports and clocks. Throws an Error with the file and
  /// line of a mistake.
  Stimulus(const std::filesystem::path& file, const std::vector<Signal>& ports,
           const std::vector<std::string>& clocks);
  ~Stimulus();
  Stimulus(const Stimulus&) = delete;
  Stimulus& operator=(const Stimulus&) = delete;

  /// The input bits that it drives.
  Taps driven() const;
  /// The ports that each bus uses, for the run to print: "wishbone: stb=wb_stb_i ack=wb_ack_o".
  std::vector<std::string> buses() const;
  /// Gives the buses their idle levels. Called at time 0, while the design is in reset.
  void begin(Host& host) const;
  /// Plays the steps from the end of reset, and enters each check under `host`. A step that the end
  /// of the run cuts off is a failure; RunOver does not escape. False if it could not play them
  /// all.
  bool play(Host& host, Ledger& ledger) const;

 private:
  std::unique_ptr<const HostScript> script_;
};

}  // namespace lcdbench
