#include "stimulus/ports.hpp"

#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "pins/select.hpp"

namespace lcdbench {
namespace {

bool has_bit(const Taps& taps, const Tap& bit) {
  return std::any_of(taps.begin(), taps.end(), [&](const Tap& tap) {
    return tap.signal == bit.signal && tap.bit == bit.bit;
  });
}

Bits parse_value_at(const Toml& where, const std::string& text, std::size_t width) {
  return where.blaming([&] { return parse_value(text, width); });
}

/// A character stands for its own number, since only the display's ROM gives codes a meaning.
std::vector<unsigned> character_codes(const Toml& text) {
  std::vector<unsigned> codes;
  for (const char32_t code : decode_utf8(text.string())) {
    if (code > 0xFF) {
      std::string character;
      append_utf8(character, code);
      text.reject(fmt::format(
          R"('{}' is no byte; give its code in the display's ROM, as in ["20", 0xDF, "C"])",
          character));
    }
    codes.push_back(code);
  }
  return codes;
}

}  // namespace

DesignPorts::DesignPorts(const std::vector<Signal>& ports, const std::vector<std::string>& clocks)
    : ports_(ports), clocks_(clocks) {
  for (const std::string& clock : clocks) {
    for (const Tap& tap : select_bits(ports, clock)) clock_bits_.push_back(tap);
  }
}

Port DesignPorts::port(const std::string& name, Direction direction, const Toml& where) {
  Port found = {name};
  found.taps = where.blaming([&] { return select_bits(ports_, name); });
  const Tap& first = found.taps.front();
  const Direction actual = first.signal ? ports_[*first.signal].direction : Direction::output;
  if (direction == Direction::output) {
    if (actual == Direction::input) {
      where.reject(fmt::format("'{}' is an input of the design; an output is needed here", name));
    }
    return found;
  }
  if (actual != Direction::input) {
    where.reject(fmt::format("'{}' is no input of the design, so it cannot be set", name));
  }
  for (const Tap& tap : found.taps) {
    if (has_bit(clock_bits_, tap)) {
      where.reject(fmt::format("'{}' is a clock, so it cannot be set", name));
    }
    if (!has_bit(driven_, tap)) driven_.push_back({tap.signal, tap.bit});
  }
  return found;
}

PortValues DesignPorts::values(const Toml& table, Direction direction) {
  if (!table.is_table() || table.keys().empty()) {
    table.reject("ports and their values are needed here, like { ready = 1 }");
  }
  PortValues result;
  for (const std::string& name : table.keys()) {
    Port found = port(name, direction, table[name]);
    Bits value = read_port_value(table[name], found.width());
    result.push_back({std::move(found), std::move(value)});
  }
  return result;
}

std::optional<std::size_t> DesignPorts::clock(const Toml& table,
                                              std::optional<std::size_t> otherwise) const {
  const std::optional<Toml> name = table.find("clock");
  if (!name) return otherwise;
  const auto found = std::find(clocks_.begin(), clocks_.end(), name->string());
  if (found == clocks_.end()) {
    name->reject(fmt::format("'{}' is no clock of this run. {}", name->string(),
                             clocks_.empty() ? "It has none." : suggest(name->string(), clocks_)));
  }
  return found - clocks_.begin();
}

std::size_t DesignPorts::needed_clock(const Toml& table,
                                      std::optional<std::size_t> otherwise) const {
  if (const std::optional<std::size_t> named = clock(table, otherwise)) return *named;
  if (clocks_.empty()) table.reject("this needs a clock, and the run has none; add --clock");
  if (clocks_.size() > 1) {
    table.reject(fmt::format("which clock is the host's, {}? Add clock = \"{}\" to the file's top",
                             join(clocks_, " or "), clocks_.front()));
  }
  return 0;
}

Bits read_port_value(const Toml& value, std::size_t width) {
  if (value.is_integer() || value.is_boolean()) {
    return parse_value_at(value, value.scalar_text(), width);
  }
  if (value.is_table()) {
    value.allow_only({"number"});
    return parse_value_at(value, value["number"].scalar_text(), width);
  }
  if (!value.is_string()) value.reject("a value is a whole number, or text in quotes");
  const std::vector<unsigned> codes = character_codes(value);
  if (codes.size() * 8 > width + 1) {  // Seven bits hold one ASCII character.
    value.reject(fmt::format("the text \"{}\" does not fit in {}; a number takes no quotes",
                             value.string(), counted(width, "bit")));
  }
  std::string escaped;
  for (const unsigned code : codes) escaped += fmt::format("\\x{:02x}", code);
  return parse_value_at(value, '"' + escaped + '"', width);
}

std::vector<Bits> read_words(const Toml& value, std::size_t width) {
  std::vector<Bits> words;
  for (const Toml& item : value.items()) {
    if (item.is_boolean()) item.reject("a word is a whole number, or text in quotes");
    if (!item.is_string()) {
      words.push_back(read_port_value(item, width));
      continue;
    }
    for (const unsigned code : character_codes(item)) {
      words.push_back(parse_value_at(item, fmt::format("0x{:02X}", code), width));
    }
  }
  if (words.empty()) value.reject("there is nothing to transfer");
  return words;
}

Time read_duration(const Toml& table, std::string_view key, Time otherwise) {
  const std::optional<Toml> value = table.find(key);
  if (!value) return otherwise;
  const Time time = value->time();
  if (time <= Time{}) value->reject(fmt::format("'{}' must be longer than 0", key));
  return std::min(time, Time::never());
}

}  // namespace lcdbench
