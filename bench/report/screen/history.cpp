#include "report/screen/history.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "report/screen/animation.hpp"
#include "report/screen/picture.hpp"

namespace lcdbench {
namespace {

/// Screens are taken at so many changes, and at so many instants, at most.
constexpr std::uint64_t kMostSamples = 500;
/// A screen that stands this long can be seen on a real display.
constexpr Time kGlimpse = 20_ms;

/// The journal has the pins at the display's end of the board, so they are not delayed again.
Conditions replay_conditions(const Outcome& outcome) {
  Conditions conditions = outcome.conditions;
  conditions.board = {};
  return conditions;
}

std::uint64_t count_writes(const Journal& journal) {
  std::uint64_t count = 0;
  for (auto cursor = journal.transfers.read(); const Transfer* transfer = cursor.next();) {
    if (!transfer->access.read && transfer->operation != Operation::first_nibble) ++count;
  }
  return count;
}

std::string frame_name(int number, Time time) {
  return fmt::format("frame-{:04}-{:.3f}ms.png", number, static_cast<double>(time.ps) / 1e9);
}

}  // namespace

void replay_screens(const Outcome& outcome,
                    const std::function<void(const Screen&, Time from, Time to)>& show) {
  const Spool<Levels>& levels = outcome.journal->levels;
  const Time end = outcome.report.end;
  Display display(outcome.module, replay_conditions(outcome));
  Screen standing = display.screen();
  Time since = levels.size() > 0 ? std::min(levels.at(0).time, end) : end;
  const auto take = [&](Time time, Screen screen) {
    if (screen.dots == standing.dots) return;
    show(standing, since, time);
    standing = std::move(screen);
    since = time;
  };

  const std::uint64_t stride = 1 + count_writes(*outcome.journal) / kMostSamples;
  const Time period = std::max(kGlimpse, (end - since) / kMostSamples);
  Time sample_due = since + period;
  const auto sample_until = [&](Time limit) {
    for (; sample_due < limit; sample_due += period) {
      take(sample_due, display.screen(display.blink_at(sample_due)));
    }
  };
  std::uint64_t revision = display.screen_revision();
  std::uint64_t changes = 0;
  for (auto cursor = levels.read(); const Levels* record = cursor.next();) {
    const Time time = record->time;
    sample_until(time);
    display.change(time, record->master);
    if (cursor.peek() != nullptr && cursor.peek()->time == time) continue;
    display.settle(time);
    if (std::exchange(revision, display.screen_revision()) != display.screen_revision() &&
        ++changes % stride == 0) {
      take(time, display.screen(display.blink_at(time)));
    }
  }
  sample_until(end);
  take(std::max(since, end), outcome.report.screen);
  show(standing, since, std::max(since, end));
}

void write_history(const Outcome& outcome, const std::filesystem::path& animation,
                   const std::filesystem::path& frames) {
  constexpr Time kShortest = 60_ms;
  constexpr Time kLongest = 2000_ms;
  std::optional<Animation> film;
  if (!animation.empty())
    film.emplace(animation, draw_screen(outcome.report.screen, outcome.module));
  if (!frames.empty()) make_folder(frames);
  int number = 0;
  replay_screens(outcome, [&](const Screen& screen, Time from, Time to) {
    Picture picture = draw_screen(screen, outcome.module);
    if (!frames.empty()) write_file(frames / frame_name(++number, from), encode_png(picture));
    const Time shown =
        to >= outcome.report.end ? kLongest : std::clamp(to - from, kShortest, kLongest);
    if (film) film->add(std::move(picture), static_cast<int>(shown.ps / (1_ms).ps));
  });
  if (film) film->commit();
}

}  // namespace lcdbench
