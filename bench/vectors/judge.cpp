#include "vectors/judge.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "base/units.hpp"
#include "chips/chip.hpp"

namespace lcdbench::vectors {
namespace {

std::string without_trailing_blanks(std::string text) {
  return text.erase(text.find_last_not_of(' ') + 1);
}

std::string patch_mismatch(const Patch& patch, const Screen& screen) {
  int y = patch.y;
  for (const std::string& row : patch.rows) {
    std::string shown;
    while (shown.size() < row.size()) {
      shown += screen.dot(patch.x + static_cast<int>(shown.size()), y) ? '#' : '.';
    }
    if (shown != row) {
      return fmt::format("the dots from x {}, y {} are {}, not {}", patch.x, y, shown, row);
    }
    ++y;
  }
  return "";
}

std::string ram_mismatch(const RamBytes& expected, const Ram& ram) {
  std::size_t address = expected.address;
  for (const std::uint8_t byte : expected.bytes) {
    if (address >= ram.size()) return fmt::format("the RAM has no address 0x{:04X}", address);
    if (const std::optional<std::uint8_t> held = ram[address]; held != byte) {
      return fmt::format("RAM 0x{:04X} holds {}, not 0x{:02X}", address,
                         held ? fmt::format("0x{:02X}", *held) : "nothing", byte);
    }
    ++address;
  }
  return "";
}

bool fits(const Finding& finding, const ExpectedFinding& expected) {
  return !finding.waived && finding.rule == expected.rule &&
         finding.unresolved == expected.unresolved &&
         (contains(finding.message, expected.says) || contains(finding.help, expected.says));
}

void compare_findings(const Expected& expected, const Report& report, Result& result) {
  for (const ExpectedFinding& wanted : expected.findings) {
    std::uint64_t count = 0;
    for (const Finding& finding : report.findings)
      count += fits(finding, wanted) ? finding.count : 0;
    if (count > 0 && count == wanted.count.value_or(count)) continue;
    result.mismatches.push_back(
        fmt::format("expected {}{} '{}'{}, but got {}",
                    wanted.count ? std::to_string(*wanted.count) : "a finding",
                    wanted.unresolved ? " (unresolved) of" : " of", to_string(wanted.rule),
                    wanted.says.empty() ? "" : fmt::format(" that says \"{}\"", wanted.says),
                    count == 0 ? "none" : std::to_string(count)));
  }
  for (const Finding& finding : report.findings) {
    const auto fitting = [&](const ExpectedFinding& wanted) { return fits(finding, wanted); };
    if (finding.waived ||
        std::any_of(expected.findings.begin(), expected.findings.end(), fitting)) {
      continue;
    }
    result.mismatches.push_back(fmt::format("unexpected '{}' at {}: {}", to_string(finding.rule),
                                            format_instant(finding.time), finding.message));
  }
}

void compare_tallies(const Expected& expected, const Report& report, Result& result) {
  if (expected.margin) {
    const std::optional<Time> margin = report[expected.margin->rule].margin();
    if (margin != expected.margin->time) {
      result.mismatches.push_back(fmt::format(
          "the margin of '{}' is {}, not {}", to_string(expected.margin->rule),
          margin ? to_string(*margin) : "not measured", to_string(expected.margin->time)));
    }
  }
  for (const Rule rule : expected.not_judged) {
    if (report[rule].checks == 0) continue;
    result.mismatches.push_back(fmt::format("'{}' was judged", to_string(rule)));
  }
  if (expected.verdict && *expected.verdict != report.verdict) {
    result.mismatches.push_back(fmt::format(
        "the verdict is '{}', not '{}'", to_string(report.verdict), to_string(*expected.verdict)));
  }
}

}  // namespace

std::string_view words_for(Way way) {
  constexpr std::array<std::string_view, kWayCount> kWords = {
      "at the pins", "through Verilated RTL", "through TLM"};
  return kWords.at(way);
}

void Judge::check(Rule rule, const std::string& mismatch, Time time) {
  if (mismatch.empty()) return display_.ledger().pass(rule);
  // The first few are told apart; after a slip, all the rest are its echo.
  constexpr int kMostCauses = 4;
  causes_ = std::min(causes_ + 1, kMostCauses);
  display_.ledger().violate(rule, time, std::to_string(causes_), mismatch);
}

void Judge::take_read(const BusCycle& cycle, std::uint8_t byte, Time time) {
  reads_.push_back(byte & cycle.lines);
  if (((byte ^ cycle.expected) & cycle.checked) == 0) return check(Rule::host, "", time);
  check(Rule::host,
        fmt::format("the {} reads 0x{:02X}, not 0x{:02X}{} ({})", cycle.data ? "data" : "status",
                    byte & cycle.checked, cycle.expected & cycle.checked,
                    cycle.checked == 0xFF ? "" : ", on " + label_of(PinMask{cycle.checked}),
                    cycle.place),
        time);
}

void Judge::check_screen() {
  const Expected& expected = play_.expected;
  const Time end = play_.script.end;
  if (!expected.screen && expected.dots.empty() && !expected.dots_on) return;
  const Screen screen = display_.screen(display_.blink_at(end));
  for (std::size_t i = 0; expected.screen && i < screen.text.size(); ++i) {
    const std::string shown = without_trailing_blanks(screen.text[i]);
    const std::string wanted =
        i < expected.screen->size() ? without_trailing_blanks((*expected.screen)[i]) : "";
    check(
        Rule::expect,
        shown == wanted ? "" : fmt::format(R"(line {} shows "{}", not "{}")", i + 1, shown, wanted),
        end);
  }
  for (const Patch& patch : expected.dots) check(Rule::expect, patch_mismatch(patch, screen), end);
  if (!expected.dots_on) return;
  const std::int64_t on = std::count(screen.dots.begin(), screen.dots.end(), 1);
  check(Rule::expect,
        on == *expected.dots_on ? "" : fmt::format("{} dots are on, not {}", on, *expected.dots_on),
        end);
}

void Judge::check_chip() {
  const Time end = play_.script.end;
  for (const RamBytes& bytes : play_.expected.ram) {
    check(Rule::host, ram_mismatch(bytes, display_.chip().ram()), end);
  }
  if (const std::optional<Thresholds>& wanted = play_.expected.thresholds) {
    const Thresholds& levels = display_.module().timing.thresholds;
    const bool same = levels.vil == wanted->vil && levels.vih == wanted->vih;
    check(Rule::host, same ? "" : fmt::format("VIL is {} V and VIH {} V", levels.vil, levels.vih),
          end);
  }
}

Result Judge::conclude() {
  check_screen();
  check_chip();
  report_ = display_.report();
  Result result;
  compare_findings(play_.expected, report_, result);
  compare_tallies(play_.expected, report_, result);
  for (const RuleResult& tally : report_.rules) {
    const auto rule = static_cast<std::size_t>(tally.rule);
    result.broken[rule] = tally.violations > 0;
    result.held[rule] = tally.checks > 0 && tally.violations + tally.waived + tally.unresolved == 0;
  }
  return result;
}

std::string Judge::disagreement(const Judge& other, Way way) const {
  const std::vector<std::string> own = account(way != by_tlm);
  const std::vector<std::string> others = other.account(way != by_tlm);
  const auto [a, b] = std::mismatch(own.begin(), own.end(), others.begin(), others.end());
  if (a == own.end() || b == others.end()) return "";  // The second line counts the findings.
  return fmt::format("the ways disagree: at the pins, {}; {}, {}", *a, words_for(way), *b);
}

std::vector<std::string> Judge::account(bool timed) const {
  std::vector<std::string> lines = {counted(report_.strobes, "strobe"),
                                    counted(report_.findings.size(), "finding")};
  for (const Finding& finding : report_.findings) {
    lines.push_back(fmt::format("{} of '{}': {}{}", finding.count, to_string(finding.rule),
                                finding.message, timed ? ", at " + to_string(finding.time) : ""));
  }
  for (const RuleResult& tally : timed ? report_.rules : std::vector<RuleResult>()) {
    lines.push_back(fmt::format("{} of '{}', the worst {}", counted(tally.checks, "check"),
                                to_string(tally.rule), to_string(tally.worst.value_or(Time{}))));
  }
  const auto digest = [&](std::string_view what, const auto& bytes) {
    const std::size_t hash = std::hash<std::string>()({bytes.begin(), bytes.end()});
    lines.push_back(fmt::format("{} with the hash {:x}", what, hash));
  };
  digest("read data", reads_);
  digest("dots", report_.screen.dots);
  const Ram& ram = display_.chip().ram();
  constexpr std::uint8_t kNeverWritten = 0xA5;
  std::vector<std::uint8_t> bytes(ram.size());
  for (std::size_t i = 0; i < bytes.size(); ++i) bytes[i] = ram[i].value_or(kNeverWritten);
  digest("RAM", bytes);
  return lines;
}

}  // namespace lcdbench::vectors
