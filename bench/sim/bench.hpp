// A design made ready to run: compiled, with its pins and inputs worked out.
#pragma once

#include <memory>
#include <optional>

#include "harness/instance.hpp"
#include "sim/inputs.hpp"
#include "stimulus/stimulus.hpp"

namespace lcdbench {

struct Bench {
  /// Builds in `folder`, which must outlive the bench. Throws an Error.
  Bench(const SimOptions& options, const Module& module, const fs::path& folder);

  /// Sets an input bit in `words`.
  void put(PortWords& words, PortBit bit, bool level) const;

  fs::path folder;
  Verilator verilator;
  Design design;
  Wiring wiring;
  InputPlan plan;
  std::unique_ptr<Stimulus> stimulus;  ///< Null if there is none.
  CompiledDesign compiled;
  InstanceSetup setup;
  std::optional<Frequency> master_clock;  ///< The one in whose cycles advice is given.
};

}  // namespace lcdbench
