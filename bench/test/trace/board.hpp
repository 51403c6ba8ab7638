// Makes recordings of a bus.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "lcdbench/pins.hpp"
#include "lcdbench/time.hpp"

namespace lcdbench::test {

/// A master on a 6800 bus.
class Board {
 public:
  explicit Board(int width = 8) : width_(width) { set(Pin::e, false); }

  Time setup = 200_ns;
  Time pulse = 600_ns;
  Time hold = 400_ns;
  Time pause = 60_us;  ///< After each byte.

  Board& set(Pin pin, bool high);
  Board& wait(Time time);
  /// One strobe with DB7..0.
  Board& strobe(bool data, std::uint8_t lines, bool read = false);
  Board& transfer(bool data, std::uint8_t byte, bool read = false);
  Board& command(std::uint8_t byte) { return transfer(false, byte); }
  Board& print(std::string_view text);
  /// The power-on wait and the data sheet's initialisation of a character module.
  Board& initialise();
  Time now() const { return now_; }

  /// In picoseconds, in the scope `tb`.
  std::string vcd() const;
  /// A row for each change, as an analyser would see it at this rate.
  std::string csv(Frequency rate = 50_MHz) const;

  std::vector<Pin> controls = {Pin::e, Pin::rs, Pin::rw};

 private:
  int width_;
  Time now_;
  Pins pins_ = Pins().set_all(kAllPins, Level::low);
  std::map<Time, Pins> changes_;
};

}  // namespace lcdbench::test
