// The keys and flags are those that savefile.c and analyzer.h of GTKWave 3.3 read.
#include "report/waves/layout.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "report/templates.hpp"
#include "report/time_span.hpp"

namespace lcdbench {
namespace {

constexpr std::size_t kNamedMarkers = 26;
/// About how wide the wave pane is in the window that the template asks for.
constexpr double kWavePixels = 900;
/// A zoom of -z makes this many pixels stand for 2^z units of time.
constexpr double kZoomPixels = 200;

enum class TraceColour : std::uint8_t { plain, red, orange, yellow, green, blue, indigo, violet };

TraceColour colour_of_lane(const std::string& name) {
  // These lanes are filled in red where a rule is broken, and should be faint elsewhere.
  if (starts_with(name, "broken.")) return TraceColour::blue;
  if (name == "decoded.busy") return TraceColour::orange;
  if (starts_with(name, "decoded.")) return TraceColour::violet;
  if (name == "lcd.e" || name == "lcd.wr" || name == "lcd.rd") return TraceColour::yellow;
  return TraceColour::plain;
}

/// Other characters mean something in a save file; a line that begins with '^' runs a program.
bool is_plain_name(const std::string& name) {
  return std::all_of(name.begin(), name.end(), [](unsigned char c) {
    return std::isalnum(c) != 0 || std::string_view("_$.[]:").find(c) != std::string_view::npos;
  });
}

std::string lane_group(std::string_view title, const std::vector<std::string>& lanes) {
  constexpr std::string_view kOpen = "@800200";
  constexpr std::string_view kClose = "@1000200";
  constexpr std::string_view kHex = "@22";
  if (lanes.empty()) return "";
  std::string text = fmt::format("{}\n-{}\n{}\n", kOpen, title, kHex);
  for (const std::string& name : lanes) {
    if (!is_plain_name(name)) continue;
    text += fmt::format("[color] {}\n{}\n", static_cast<int>(colour_of_lane(name)), name);
  }
  return text + fmt::format("{}\n-{}\n", kClose, title);
}

/// In pixels: room for every lane, as far as a small monitor allows.
std::size_t window_height(const WaveContents& contents) {
  constexpr std::size_t kFrame = 130;
  constexpr std::size_t kLane = 23;
  constexpr std::size_t kSmallMonitor = 760;
  std::size_t height = kFrame;
  for (const auto* group :
       {&contents.pins, &contents.decoded, &contents.broken, &contents.design}) {
    if (!group->empty()) height += kLane * (group->size() + 2);
  }
  return std::min(height, kSmallMonitor);
}

/// The findings that have a place on the bus, the gravest first.
std::vector<const Finding*> findings_to_mark(const Outcome& outcome) {
  std::vector<const Finding*> findings;
  for (const Finding& finding : outcome.report.findings) {
    if (!finding.waived && finding.rule != Rule::expect && finding.rule != Rule::no_activity) {
      findings.push_back(&finding);
    }
  }
  return findings;
}

std::string time_in_file(Time time, const WaveContents& contents) {
  return std::to_string((std::max(time, contents.start) - contents.origin).ps);
}

/// The markers A to Z, as the save file has them.
struct Markers {
  std::string times;
  std::string names;
};

/// A marker on each end of a finding, for as many as there are markers.
Markers markers_for(const std::vector<const Finding*>& findings, const WaveContents& contents) {
  std::vector<std::string> times;
  std::vector<std::string> labels;
  // Two markers on one edge would print their names over each other.
  const auto mark = [&](Time instant, const std::string& name) {
    const std::string time = time_in_file(instant, contents);
    const auto same = std::find(times.begin(), times.end(), time);
    if (same != times.end()) {
      labels[same - times.begin()] += ", " + name;
    } else {
      times.push_back(time);
      labels.push_back(name);
    }
  };
  for (const Finding* finding : findings) {
    if (times.size() + 2 > kNamedMarkers) break;
    const std::string rule(to_string(finding->rule));
    if (finding->from != finding->time) mark(finding->from, rule + " from");
    mark(finding->time, finding->from != finding->time ? rule + " to" : rule);
  }
  times.resize(kNamedMarkers, "-1");
  Markers markers = {join(times, " ")};
  for (std::size_t i = 0; i < labels.size(); ++i) {
    markers.names += fmt::format("[markername] {:c}{}\n", 'A' + i, labels[i]);
  }
  return markers;
}

/// The first finding with its strobe, or else the first few characters or bytes.
TimeSpan opening_view(const Outcome& outcome, const std::vector<const Finding*>& findings,
                      Time start) {
  const Spool<Transfer>& transfers = outcome.journal->transfers;
  const Time scale = strobe_scale(outcome);
  TimeSpan view = {start, outcome.report.end};
  if (!findings.empty()) {
    const Finding& first = *findings.front();
    const TimeSpan window = required_window(first);
    view = {std::min(first.from, window.from) - scale, std::max(first.time, window.to) + scale};
    view.from = std::max(view.from, start);
  } else if (transfers.size() > 0) {
    constexpr int kShown = 4;
    constexpr int kMostSearched = 100'000;
    Spool<Transfer>::Cursor cursor = transfers.read();
    for (int i = 0, shown = 0; i < kMostSearched && shown <= kShown && cursor.peek(); ++i) {
      const Transfer& transfer = *cursor.next();
      if (transfer.operation != Operation::write_data &&
          transfer.operation != Operation::write_pattern) {
        continue;
      }
      if (shown++ == 0) view.from = transfer.access.start;
      view.to = transfer.access.end;
    }
  }
  const Time room = std::max((view.to - view.from) / 8, scale);
  return {std::max(view.from - room, start), view.to + room};
}

}  // namespace

std::string wave_layout(const Outcome& outcome, const WaveContents& contents,
                        const std::string& wave_name) {
  const std::vector<const Finding*> findings = findings_to_mark(outcome);
  const Markers markers = markers_for(findings, contents);
  const TimeSpan view = opening_view(outcome, findings, contents.start);
  const double length = static_cast<double>(std::max(view.to - view.from, 1_ns).ps);
  return fill_template(
      report_templates().at("waves.gtkw"),
      {{"WAVES", wave_name},
       {"HEIGHT", std::to_string(window_height(contents))},
       {"START", time_in_file(view.from, contents)},
       {"ZOOM", fmt::format("{:.3f}", -std::log2(length * kZoomPixels / kWavePixels))},
       {"MARKERS", markers.times},
       {"MARKER_NAMES", markers.names},
       {"LANES", lane_group("pins", contents.pins) + lane_group("decoded", contents.decoded) +
                     lane_group("broken rules", contents.broken) +
                     lane_group("design", contents.design)}});
}

}  // namespace lcdbench
