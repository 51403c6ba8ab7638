#include "perf/cost.hpp"

#include <algorithm>
#include <chrono>

#include "base/error.hpp"
#include "base/text.hpp"
#include "os/process.hpp"

namespace lcdbench {

void Cost::measure(const std::vector<std::string>& command) {
  using Seconds = std::chrono::duration<double>;
  const auto start = std::chrono::steady_clock::now();
  const Completion run = run_program({command});
  const Seconds taken = std::chrono::steady_clock::now() - start;
  if (run.status != 0) fail("this failed: {}\n{}{}", join(command, " "), run.out, run.err);
  elapsed = std::min(elapsed, taken.count());
  processor = std::min(processor, Seconds(run.usage.processor).count());
  peak_mib = std::max(peak_mib, static_cast<double>(run.usage.peak_bytes) / (1 << 20));
}

}  // namespace lcdbench
