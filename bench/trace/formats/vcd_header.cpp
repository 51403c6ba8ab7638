// A VCD file's declarations: its signals, its timescale, and what its comments tell of its writer.
#include <cctype>

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "trace/formats/vcd.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {
namespace {

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find(' '));
  text.remove_prefix(std::min(text.size(), word.size() + 1));
  return word;
}

template <typename Integer>
bool read_whole(std::string_view text, Integer& number) {
  const std::optional<Integer> read = whole_number<Integer>(text);
  number = read.value_or(number);
  return read.has_value();
}

/// Without the backslashes of Verilog's escaped and VHDL's extended names.
std::string unescaped(std::string_view name) {
  std::string plain;
  for (const char letter : name) {
    if (letter != '\\') plain += letter;
  }
  return plain;
}

/// Where the last part of "/tb/dut/e" or "dut.e" begins. "R/W" and "/CE" are one part.
std::size_t last_part(const std::string& name) {
  const std::size_t mark = name.find_last_of("/.");
  if (mark == name.npos || mark == 0 || mark + 1 == name.size()) return 0;
  const auto is_letter = [&](std::size_t at) {
    return at < name.size() && std::isalnum(static_cast<unsigned char>(name[at])) != 0;
  };
  const bool label =
      name[mark] == '/' && !is_letter(mark + 2) && !is_letter(mark - 2) && name.find('/') == mark;
  return label ? 0 : mark + 1;
}

std::string joined_path(std::string outer, std::string_view inner) {
  bool parted = true;
  for (const char letter : inner) {
    if (letter == '/' || letter == '.') {
      parted = true;
      continue;
    }
    if (std::exchange(parted, false) && !outer.empty()) outer += '.';
    outer += letter;
  }
  return outer;
}

class HeaderParser {
 public:
  HeaderParser(VcdWords& words, Description& description)
      : words_(words), description_(description) {}

  VcdHeader parse(const ReadOptions& options) {
    description_.table.set_filter(options.filter);
    take_commands();
    if (header_.codes.size() == 0) fail_at(line_, "the header declares no signal");
    description_.table.finish(bits_in_declared_order_);
    header_.tick = options.time_unit ? Tick::of(*options.time_unit) : stated_tick();
    return std::move(header_);
  }

 private:
  struct Scope {
    std::size_t outer_size;  // Of the path around it.
    bool local;              // It is, or lies in, a task or a function.
  };

  /// Reads up to the end of `$enddefinitions`. Words before the first command are passed over.
  void take_commands() {
    for (bool begun = false;;) {
      const std::string command(words_.next());
      line_ = words_.line();
      if (command.empty()) fail_at(line_, "the file ends in its header, before $enddefinitions");
      if (command[0] != '$' && !begun) continue;
      if (command[0] != '$') {
        fail_at(line_,
                "{} stands in the header, where a command such as $var or $enddefinitions should",
                excerpt(command));
      }
      begun = true;
      if (command == "$end") continue;
      const std::optional<std::string> text = words_.until_end();
      if (!text) fail_at(line_, "the file ends in its header: {} has no $end", excerpt(command));
      if (command == "$enddefinitions") {
        if (!text->empty()) fail_at(line_, "$enddefinitions has no $end");
        return;
      }
      take(command, *text);
    }
  }

  void take(const std::string& command, const std::string& text) {
    if (command == "$comment" || command == "$version") return take_remark(text);
    if (command == "$date" || command == "$attrbegin") return;
    for (const std::string_view next : {"$var ", "$scope ", "$upscope", "$enddefinitions"}) {
      if (contains(text, next)) fail_at(line_, "{} has no $end", excerpt(command));
    }
    if (command == "$var") {
      take_variable(text);
    } else if (command == "$scope") {
      open_scope(text);
    } else if (command == "$upscope" && !scopes_.empty()) {
      path_.resize(scopes_.back().outer_size);
      scopes_.pop_back();
    } else if (command == "$timescale") {
      timescale_ = text;
      timescale_line_ = line_;
    } else if (command == "$timezero" && !read_whole(text, header_.time_zero)) {
      fail_at(line_, "$timezero is {}, which is not a whole number", excerpt(text));
    }
  }

  void take_remark(const std::string& remark) {
    const std::string text = to_lower(remark);
    for (const auto* maker : {"libsigrok", "saleae", "kingst", "dsview", "digilent waveforms"}) {
      description_.capture |= contains(text, maker);
    }
    bits_in_declared_order_ |= contains(text, "modelsim") || contains(text, "questa");
    own_waves_ |= starts_with(text, "lcdbench waves");
    // sigrok: "Acquisition with 6/8 channels at 200 kHz".
    if (starts_with(text, "acquisition with")) {
      description_.capture = true;
      const std::size_t at = text.rfind(" at ");
      if (at != text.npos) description_.sample_period = read_sample_rate(text.substr(at + 4));
    }
    constexpr std::string_view kPeriod = "sample period ";
    if (own_waves_ && starts_with(text, kPeriod)) {
      description_.capture = true;
      description_.sample_period = read_sample_period(text.substr(kPeriod.size()));
    }
  }

  void open_scope(std::string_view text) {
    if (scopes_.size() == kDeepestScope) {
      fail_at(line_, "scopes are nested deeper than the limit of {}", kDeepestScope);
    }
    const std::string_view kind = take_word(text);
    scopes_.push_back({path_.size(), in_local_scope() || kind == "task" || kind == "function"});
    path_ = joined_path(std::move(path_), unescaped(text));
  }

  bool in_local_scope() const { return !scopes_.empty() && scopes_.back().local; }

  void take_variable(std::string_view text) {
    const std::string_view whole = text;
    const std::string_view kind = take_word(text);
    const std::string_view size = take_word(text);
    const std::string_view code = take_word(text);
    if (kind == "port" && starts_with(code, "<")) {
      fail_at(line_, "this is extended VCD, from $dumpports; write plain VCD with $dumpvars");
    }
    Variable variable = {path_, unescaped(text)};
    if (variable.name.empty() || !read_whole(size, variable.width) || variable.width < 0) {
      fail_at(line_, "$var needs a kind, a width, a code and a name, but has {}", excerpt(whole));
    }
    variable.channel = header_.codes.declare(code);
    const bool too_wide = static_cast<std::size_t>(variable.width) > kLongestToken;
    if (kind == "string" || kind == "event" || variable.width == 0 || too_wide) return;
    const bool real = contains(kind, "real");
    if (real) variable.width = 1;
    if (const std::size_t part = description_.capture ? 0 : last_part(variable.name)) {
      variable.scope = joined_path(path_, variable.name.substr(0, part));
      variable.name.erase(0, part);
    }
    variable.named_only = contains(kind, "parameter") || in_local_scope() ||
                          (real && !description_.capture) || (own_waves_ && path_ != "lcd");
    description_.table.add(std::move(variable));
  }

  Tick stated_tick() const {
    constexpr std::string_view kMend = "Say what the time stamps count, as with --time-unit 1ns";
    if (timescale_line_ == 0) fail_at(line_, "the header has no $timescale. {}", kMend);
    const std::optional<Decimal> number = read_decimal(timescale_);
    const auto tick =
        number && !number->unit.empty() ? read_sample_period(timescale_) : std::nullopt;
    if (!tick) {
      fail_at(timescale_line_, "the timescale {} is not a time. {}", excerpt(timescale_), kMend);
    }
    if (tick->period() >= 1000_ms) {
      fail_at(timescale_line_,
              "the timescale is {}, which a simulator writes when the source has no `timescale. {}",
              to_string(tick->period()), kMend);
    }
    return *tick;
  }

  VcdWords& words_;
  Description& description_;
  VcdHeader header_;
  std::uint64_t line_ = 0;
  std::vector<Scope> scopes_;
  std::string path_;
  std::string timescale_;
  std::uint64_t timescale_line_ = 0;
  bool bits_in_declared_order_ = false;
  bool own_waves_ = false;  // lcdbench wrote the file, with the pins in the scope `lcd`.
};

}  // namespace

VcdHeader read_vcd_header(VcdWords& words, const ReadOptions& options, Description& description) {
  return HeaderParser(words, description).parse(options);
}

}  // namespace lcdbench::trace
