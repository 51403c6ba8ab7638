#include "stimulus/stimulus.hpp"

#include "base/read_file.hpp"
#include "stimulus/player.hpp"
#include "stimulus/protocols.hpp"
#include "stimulus/script.hpp"

namespace lcdbench {

Stimulus::Stimulus(const std::filesystem::path& file, const std::vector<Signal>& ports,
                   const std::vector<std::string>& clocks)
    : script_(std::make_unique<const HostScript>(
          read_host_script(read_file(file), file.string(), ports, clocks))) {}

Stimulus::~Stimulus() = default;

Taps Stimulus::driven() const { return script_->driven; }

std::vector<std::string> Stimulus::buses() const {
  std::vector<std::string> summaries;
  summaries.reserve(script_->buses.size());
  for (const Bus& bus : script_->buses) summaries.push_back(bus.summary);
  return summaries;
}

void Stimulus::begin(Host& host) const {
  Driver driver(host);
  for (const Bus& bus : script_->buses) rest_bus(driver, bus);
}

bool Stimulus::play(Host& host, Ledger& ledger) const { return play_steps(*script_, host, ledger); }

}  // namespace lcdbench
