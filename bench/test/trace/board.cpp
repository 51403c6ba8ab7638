#include "trace/board.hpp"

#include <fmt/format.h>

#include "base/units.hpp"
#include "spec/family.hpp"

namespace lcdbench::test {

Board& Board::set(Pin pin, bool high) {
  changes_[now_] = pins_.set(pin, high);
  return *this;
}

Board& Board::wait(Time time) {
  now_ += time;
  return *this;
}

Board& Board::strobe(bool data, std::uint8_t lines, bool read) {
  pins_.set_data(lines);
  set(Pin::rs, data).set(Pin::rw, read).wait(setup);
  return set(Pin::e, true).wait(pulse).set(Pin::e, false).wait(hold);
}

Board& Board::transfer(bool data, std::uint8_t byte, bool read) {
  if (width_ == 4) strobe(data, byte & 0xF0, read);
  return strobe(data, width_ == 4 ? byte << 4 : byte, read).wait(pause);
}

Board& Board::print(std::string_view text) {
  for (const char letter : text) transfer(true, letter);
  return *this;
}

Board& Board::initialise() {
  wait(20_ms).strobe(false, 0x30).wait(5_ms).strobe(false, 0x30).wait(200_us);
  strobe(false, 0x30).wait(200_us);
  if (width_ == 4) strobe(false, 0x20).wait(200_us);
  command(width_ == 4 ? 0x28 : 0x38).command(0x08).command(0x01).wait(3_ms);
  return command(0x06).command(0x0C);
}

std::string Board::vcd() const {
  std::string text = "$timescale 1ps $end\n$scope module tb $end\n";
  for (const Pin pin : controls) {
    text += fmt::format("$var wire 1 {0} lcd_{0} $end\n", role_of(pin));
  }
  text += fmt::format("$var wire {} db lcd_db [7:{}] $end\n", width_, 8 - width_);
  text += "$upscope $end\n$enddefinitions $end\n";
  for (const auto& [time, pins] : changes_) {
    text += fmt::format("#{}\nb{:b} db\n", time.ps, (pins.value & kDataPins) >> (8 - width_));
    for (const Pin pin : controls) text += fmt::format("{:d}{}\n", pins.is_high(pin), role_of(pin));
  }
  return text + fmt::format("#{}\n", now_.ps);
}

std::string Board::csv(Frequency rate) const {
  std::vector<Pin> columns = controls;
  for (int bit = 8 - width_; bit < 8; ++bit) columns.push_back(static_cast<Pin>(bit));
  std::map<std::int64_t, Pins> samples;
  for (const auto& [time, pins] : changes_) samples[cycles_for(time, rate)] = pins;
  samples[cycles_for(now_, rate)] = pins_;
  std::string text = "Time [s]";
  for (const Pin pin : columns) text += fmt::format(",{}", label_of(pin));
  for (const auto& [number, pins] : samples) {
    text += fmt::format("\n{:.9f}", static_cast<double>(number) / rate.hertz());
    for (const Pin pin : columns) text += pins.is_high(pin) ? ",1" : ",0";
  }
  return text + "\n";
}

}  // namespace lcdbench::test
