// A VCD file's time stamps and values. Nearly all of the time of a `check` is spent here.
#include <algorithm>

#include "base/units.hpp"
#include "trace/formats/vcd.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {
namespace {

/// The value of up to eight digits; negative if one is none.
std::int64_t eight_digits(const char* text, std::size_t count) {
  std::uint64_t digits = (load_eight(text) ^ kEveryByte * '0') << (64 - 8 * count);
  if (((digits | (digits + kEveryByte * 6)) & kEveryByte * 0xF0) != 0) return -1;
  digits = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
  digits = (digits * 100 + (digits >> 16)) & 0x0000FFFF0000FFFF;
  return static_cast<std::int64_t>((digits * 10000 + (digits >> 32)) & 0xFFFFFFFF);
}

/// The value of up to sixteen digits; negative for anything else.
std::int64_t sixteen_digits(std::string_view text) {
  if (text.empty() || text.size() > 16) return -1;
  if (text.size() <= 8) return eight_digits(text.data(), text.size());
  const std::int64_t high = eight_digits(text.data(), text.size() - 8);
  const std::int64_t low = eight_digits(text.data() + text.size() - 8, 8);
  return (high | low) < 0 ? -1 : high * 100'000'000 + low;
}

class BodyParser {
 public:
  BodyParser(VcdWords& words, const VcdHeader& header, Probe& probe)
      : words_(words), header_(header), probe_(probe), leads_(header.codes.size(), kNoLead) {
    for (std::size_t lead = 0; lead < probe.channels().size(); ++lead) {
      leads_.at(probe.channels()[lead]) = lead;
    }
    const std::int64_t reach =
        scale_down(kLatestTime.ps, header.tick.divisor, header.tick.picoseconds);
    if (header.time_zero < -reach || header.time_zero > reach) {
      fail("$timezero is beyond the limit of 13 days");
    }
    last_tick_ = reach - header.time_zero;
  }

  void parse() {
    for (std::string_view word; !(word = words_.next()).empty();) {
      // clang-format off
      switch (word[0]) {
        case '#':
          take_time(word);
          break;
        case '0': case '1': case 'x': case 'X': case 'z': case 'Z': case 'u': case 'U':
        case 'w': case 'W': case 'l': case 'L': case 'h': case 'H': case '-':
          take_scalar(word);
          break;
        case 'b': case 'B': case 'r': case 'R': case 's': case 'S':
          take_pair(word);
          break;
        default:
          take_command(word);
      }
      // clang-format on
    }
    if (timed_) catch_up();
    probe_.finish(cut_off_ || words_.at_loose_end() || words_.cut_off());
  }

 private:
  static constexpr std::uint8_t kNoLead = UINT8_MAX;

  /// A fault, unless it is only that the file is cut off in this word.
  template <typename... Args>
  void reject(fmt::format_string<Args...> format, Args&&... args) const {
    if (!words_.at_loose_end()) fail_at(words_.line(), format, std::forward<Args>(args)...);
  }

  // Most time stamps change no pin, so they are converted only when one does.
  void catch_up() {
    if (std::exchange(moved_to_, ticks_) == ticks_) return;
    timed_ = true;
    probe_.move_to(header_.tick.times(ticks_ + header_.time_zero).value_or(kLatestTime));
  }

  void take_time(std::string_view word) {
    const std::int64_t ticks = sixteen_digits(word.substr(1));
    if (ticks < ticks_ || ticks > last_tick_ || !timed_) return take_unusual_time(word);
    ticks_ = ticks;
  }

  void take_unusual_time(std::string_view word) {
    std::string_view digits = word.substr(1);
    // Migen and its kin write "#3.0".
    if (const std::size_t point = digits.find('.');
        point != digits.npos && digits.find_first_not_of('0', point + 1) == digits.npos) {
      digits = digits.substr(0, point);
    }
    if (digits.empty() || digits.find_first_not_of("0123456789") != digits.npos) {
      return reject("the time stamp {} is not a whole number", excerpt(word));
    }
    std::int64_t ticks = 0;
    for (const char digit : digits) {
      if (__builtin_mul_overflow(ticks, 10, &ticks) ||
          __builtin_add_overflow(ticks, digit - '0', &ticks) || ticks > last_tick_) {
        const Time limit = header_.tick.times(last_tick_).value_or(kLatestTime);
        fail_at(words_.line(), "the time {} overflows; with this timescale the limit is {} s",
                excerpt(word), limit.ps / (1000_ms).ps);
      }
    }
    if (ticks < ticks_) return reject("time runs backwards, from #{} to #{}", ticks_, ticks);
    ticks_ = ticks;
    if (!timed_) catch_up();
  }

  /// The lead that a code belongs to, with the probe at the present time; or kNoLead.
  std::uint8_t lead_of(std::string_view code) {
    const Channel channel = header_.codes.find(code);
    if (channel == VcdCodes::kUndeclared) {
      reject("a value is given for the code {}, which the header does not declare", excerpt(code));
      return kNoLead;
    }
    const std::uint8_t lead = leads_[channel];
    if (lead == kNoLead || (words_.at_loose_end() && header_.codes.may_go_on(code))) return kNoLead;
    catch_up();
    return lead;
  }

  void take_scalar(std::string_view word) {
    const char letter = word[0];
    const std::string_view code = word.size() > 1 ? word.substr(1) : words_.next();
    cut_off_ = code.empty();
    if (cut_off_) return;
    if (const std::uint8_t lead = lead_of(code); lead != kNoLead) {
      probe_.set_letters(lead, {&letter, 1});
    }
  }

  void take_pair(std::string_view value) {
    const std::string_view code = words_.next(&value);
    cut_off_ = code.empty();
    if (cut_off_) return;
    if (const std::uint8_t lead = lead_of(code); lead != kNoLead) set_value(lead, value);
  }

  void set_value(std::size_t lead, std::string_view value) {
    if (value[0] != 'r' && value[0] != 'R') {
      if (probe_.set_letters(lead, value.substr(1))) return;
      fail_at(words_.line(), "the value {} is not made of 0, 1, x and z", excerpt(value));
    }
    probe_.take_as_volts(lead);
    if (const std::optional<Decimal> volts = read_decimal(value.substr(1))) {
      probe_.set_number(lead, volts->value());
    } else {
      probe_.set_letters(lead, "x");  // NaN
    }
  }

  void take_command(std::string_view word) {
    if (word[0] != '$') {
      reject("{} is neither a time stamp, a value nor a command", excerpt(word));
    } else if (word == "$end" || word == "$dumpvars" || word == "$dumpall") {
      return;  // The values between them are like any others.
    } else if (word == "$dumpoff" || word == "$dumpon") {
      catch_up();
      probe_.set_hole(word == "$dumpoff");
    } else if (word == "$var" || word == "$scope" || word == "$timescale") {
      reject("{} comes after $enddefinitions; are two files joined here?", word);
    } else {
      cut_off_ = !words_.until_end();
    }
  }

  VcdWords& words_;
  const VcdHeader& header_;
  Probe& probe_;
  std::vector<std::uint8_t> leads_;  // By channel.
  std::int64_t last_tick_ = 0;
  std::int64_t ticks_ = 0;
  std::int64_t moved_to_ = -1;
  bool timed_ = false;
  bool cut_off_ = false;
};

}  // namespace

void read_vcd_body(VcdWords& words, const VcdHeader& header, Probe& probe) {
  BodyParser(words, header, probe).parse();
}

}  // namespace lcdbench::trace
