#include "vectors/ways/workers.hpp"

#include <algorithm>
#include <sstream>

#include "base/encoding.hpp"
#include "os/worker.hpp"
#include "vectors/ways/players.hpp"

namespace lcdbench::vectors {
namespace {

/// Bounds a worker's memory, and evens out the load.
constexpr std::ptrdiff_t kBatchSize = 64;

std::string encode_results(const std::vector<Result>& results) {
  std::ostringstream text;
  for (const Result& result : results) {
    text << result.ways << ' ' << result.held << ' ' << result.broken << ' '
         << result.mismatches.size() << '\n';
    for (const std::string& line : result.mismatches) text << printable(line) << '\n';
  }
  return text.str();
}

void decode_results(const std::string& answer, std::vector<Result>& results) {
  std::istringstream text(answer);
  Result result;
  for (std::size_t count = 0; text >> result.ways >> result.held >> result.broken >> count;) {
    text.ignore();
    result.mismatches.resize(count);
    for (std::string& line : result.mismatches) std::getline(text, line);
    results.push_back(result);
  }
}

}  // namespace

std::vector<Result> play_in_workers(const std::vector<const Play*>& plays, int jobs) {
  const auto play_batch = [&](std::size_t index) {
    const auto first = plays.begin() + static_cast<std::ptrdiff_t>(index) * kBatchSize;
    const std::vector batch(first, first + std::min(kBatchSize, plays.end() - first));
    return encode_results(play_on_systemc(batch));
  };
  const std::size_t batches = (plays.size() + kBatchSize - 1) / kBatchSize;
  std::vector<Result> results;
  for (const std::string& answer : run_in_workers(batches, jobs, play_batch))
    decode_results(answer, results);
  return results;
}

}  // namespace lcdbench::vectors
