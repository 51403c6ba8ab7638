#include "copy_scripts.hpp"

namespace lcdbench::test {

Script char_copy_script() {
  Script script;
  script.text("junk").command(0x01).text("Read me");
  script.command(0x02).write('R');
  // The other bus width: the master must keep its own.
  script.command(0x28).command(0x38);
  for (unsigned column = 0; column < 4; ++column) {
    script.command(0x80 + column).read().command(0xC0 + column).echo();
  }
  // Two reads in a row, then the address counter: 45h, an 'E'.
  script.command(0x85).read().read().command(0xC4).echo().status().echo();
  return script;
}

Script ks0108_copy_script() {
  Script script;
  script.with(Script::kBoth).command(0x40);
  for (unsigned page = 0; page < 8; ++page) {
    script.command(0xB8 + page).write(0x00).times(64);
  }
  script.command(0xB8);
  script.with(Script::kLeft).write(0xA5).with(Script::kRight).write(0x3C);
  // Each half's byte goes to column 1 of the other. The first read is the dummy.
  script.with(Script::kBoth).command(0x40).read().read();
  script.with(Script::kRight).command(0x41).echo().command(0x40).read().read();
  script.with(Script::kLeft).command(0x41).echo();
  // The status goes to column 2: 20h, display off.
  script.status().echo().with(Script::kBoth).command(0x3F);
  return script;
}

Script t6963c_copy_script() {
  constexpr unsigned kRomOffset = 0x20;
  Script script;
  const auto point_at = [&](unsigned address) -> Script& {
    return script.with(0).write(address & 0xFF).write(address >> 8).command(0x24);
  };
  point_at(0).with(Script::kStream).text("Read me", kRomOffset).write(0).times(480 - 7);
  // One byte by command, one by auto read.
  point_at(0).command(0xC1).read();
  point_at(30).echo().command(0xC0);
  point_at(0).with(Script::kStream).read().read();
  point_at(31).with(Script::kStream).echo();
  // Straight from auto write to auto read; then auto write by the host's own command.
  point_at(1).with(Script::kStream).text("e", kRomOffset).read();
  point_at(32).command(0xB0).with(Script::kStream).echo();
  script.with(0).command(0x94);
  return script;
}

}  // namespace lcdbench::test
