#include "rig.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>
#include <stdexcept>

#include "base/read_file.hpp"

namespace lcdbench::test {

std::string Master::name() const {
  std::string text = fmt::format("{}_{}Hz", chip, clock_hz);
  for (const std::string& parameter : parameters) {
    text += "_" + parameter;
  }
  text.erase(std::remove(text.begin(), text.end(), '='), text.end());
  return text;
}

Rig::Rig() { fs::copy(source_dir() / "rtl", desk_.path() / "rtl", fs::copy_options::recursive); }

void Rig::replace(const std::string& file, const std::string& from, const std::string& to) const {
  std::string text = read_file(desk_.path() / "rtl" / file);
  const std::size_t at = text.find(from);
  if (at == std::string::npos || at != text.rfind(from)) {
    throw std::logic_error(fmt::format("'{}' must stand once in {}", from, file));
  }
  desk_.write(fs::path("rtl") / file, text.replace(at, from.size(), to));
}

void Rig::shorten(const Master& master, const std::string& constant, int clocks) const {
  const std::string start = fmt::format("localparam int {} = ", constant);
  replace(fmt::format("lcd_{}_master.sv", master.chip), start,
          fmt::format("{}-{} + ", start, clocks));
}

Result Rig::simulate(const Master& master, const Script& script, const Arguments& options) const {
  const fs::path tops = source_dir() / "bench/test/rtl/tops";
  Arguments arguments =
      Arguments{"sim", tops / (master.chip + "_top.sv"), tops / "script_host.sv", "-y", "rtl"} +
      Arguments{"-G", fmt::format("ClockHz={}", master.clock_hz), "--strict"} +
      Arguments{"--clock", fmt::format("clk_i={}Hz", master.clock_hz)} +
      Arguments{"--set", "script_i=" + script.hex()} + options;
  for (const std::string& parameter : master.parameters) {
    arguments = arguments + Arguments{"-G", parameter};
  }
  return desk_.run(arguments);
}

Completion Rig::prove(const Master& master) const {
  return run_program({Arguments{source_dir() / "scripts/prove-rtl", "--rtl", desk_.path() / "rtl",
                                master.chip, fmt::format("ClockHz={}", master.clock_hz)} +
                      master.parameters});
}

std::vector<std::string> dots_of(const Result& result) {
  std::istringstream file(read_file(result.output / "screen.pbm"));
  std::string format;
  std::size_t width = 0;
  std::size_t height = 0;
  file >> format >> width >> height;
  std::vector<std::string> lines(height, std::string(width, '.'));
  for (std::string& line : lines) {
    for (char& dot : line) {
      file >> dot;
      dot = dot == '1' ? '#' : '.';
    }
  }
  if (format != "P1" || !file) {
    throw std::runtime_error("screen.pbm is not a whole plain PBM");
  }
  return lines;
}

}  // namespace lcdbench::test
