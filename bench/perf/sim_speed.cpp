// How fast `lcdbench sim` is, beside other ways to run the same design in the same run.
//
// Times are elapsed times of whole commands; lcdbench makes every check and its default reports.
// A cycle's cost is a long run's time less a short one's, so start-up does not count. Each figure
// is the least of several runs that take turns.
#include <fmt/core.h>

#include <cstdlib>
#include <functional>

#include "base/error.hpp"
#include "base/read_file.hpp"
#include "os/files.hpp"
#include "os/process.hpp"
#include "perf/cost.hpp"

namespace lcdbench {
namespace {

using Words = std::vector<std::string>;

constexpr int kRounds = 5;
constexpr double kCyclesPerMs = 50'000;
/// The master has initialised the display by then.
constexpr int kShortMs = 25;

fs::path rtl_folder() { return fs::path(LCDBENCH_SOURCE_DIR) / "rtl"; }
fs::path rivals_folder() { return fs::path(LCDBENCH_SOURCE_DIR) / "bench/perf/rivals"; }

/// A way to simulate a number of milliseconds.
struct Way {
  std::function<Words(int)> command;
  int long_ms;
  Cost short_run, long_run;

  void measure() {
    short_run.measure(command(kShortMs));
    long_run.measure(command(long_ms));
  }
  double ns_per_cycle() const {
    return (long_run.elapsed - short_run.elapsed) * 1e9 / ((long_ms - kShortMs) * kCyclesPerMs);
  }
};

class SimBenchmark {
 public:
  SimBenchmark() {
    setenv("LCDBENCH_CACHE", (folder_ / "cache").c_str(), 1);
    setenv("SYSTEMC_DISABLE_COPYRIGHT_MESSAGE", "1", 1);
    write_file(top_, read_file(rivals_folder() / "stream_top.sv"));
  }

  void compare_cycles() const {
    Cost().measure(verilate("sc", {"--sc", rivals_folder() / "stock_systemc.cc"}));
    Cost().measure(verilate("cc", {"--cc", rivals_folder() / "bare_loop.cc"}));
    Cost().measure(
        verilate("poll", {"--sc", rivals_folder() / "stock_systemc.cc", "-GPoll=1", "-CFLAGS",
                          fmt::format("-DWITH_DISPLAY -I{}/models/include", LCDBENCH_SOURCE_DIR),
                          "-LDFLAGS", LCDBENCH_LIBRARIES}));
    Cost().measure({"iverilog", "-g2012", "-I", rtl_folder(), "-y", rtl_folder(), "-Y", ".sv", "-o",
                    folder_ / "icarus", rivals_folder() / "icarus_bench.sv", top_});
    Way fixed = {[&](int ms) { return sim(ms); }, 2025};
    Way polling = {[&](int ms) { return sim(ms) + Words{"-GPoll=1"}; }, 1025};
    Way systemc = {[&](int ms) { return model("sc", ms); }, 225};
    Way bare = {[&](int ms) { return model("cc", ms); }, 1025};
    Way systemc_polling = {[&](int ms) { return model("poll", ms); }, 225};
    Way icarus = {[&](int ms) {
                    return Words{"vvp", folder_ / "icarus", fmt::format("+ms={}", ms)};
                  },
                  45};
    for (int round = 0; round < kRounds; ++round) {
      for (Way* way : {&fixed, &systemc, &bare, &polling, &systemc_polling}) way->measure();
      if (round < 2) icarus.measure();
    }
    const auto print = [](const char* work, const Way& ours, const char* name, const Way& rival) {
      print_row(work, name, ours.ns_per_cycle(), rival.ns_per_cycle(), "ns");
    };
    print("a cycle, fixed waits", fixed, "verilator --sc, sc_clock", systemc);
    print("a cycle, fixed waits", fixed, "a bare eval() loop", bare);
    print("a cycle, fixed waits", fixed, "Icarus", icarus);
    print("a cycle, polling", polling, "verilator --sc, same display", systemc_polling);
  }

  void compare_turnaround() const {
    Cost ours;
    Cost build;
    Cost run;
    Cost rebuild;
    const std::string source = read_file(top_);
    const std::size_t letter = source.find("8'd65");
    for (int round = 0; round < kRounds; ++round) {
      write_file(top_, std::string(source).replace(letter, 5, fmt::format("8'd{}", 66 + round)));
      ours.measure(sim(100));
      const Words stock = {"--sc", rivals_folder() / "stock_systemc.cc"};
      rebuild.measure(verilate("sc", stock));
      if (round < 2) build.measure(verilate(fmt::format("fresh{}", round), stock));
      run.measure(model("sc", 100));
    }
    print_row("changed source to verdict", "verilator --sc --build, run", ours.elapsed,
              build.elapsed + run.elapsed, "s");
    print_row("changed source to verdict", "the same, its objects kept", ours.elapsed,
              rebuild.elapsed + run.elapsed, "s");
  }

  void show_scaling() const {
    Cost once;
    Cost tenfold;
    for (int round = 0; round < 3; ++round) {
      once.measure(sim(500) + Words{"-GPoll=1"});
      tenfold.measure(sim(5000) + Words{"-GPoll=1"});
    }
    // The first round builds, and the compiler's memory is not the simulation's.
    once.peak_mib = tenfold.peak_mib = 0;
    once.measure(sim(500) + Words{"-GPoll=1"});
    tenfold.measure(sim(5000) + Words{"-GPoll=1"});
    fmt::print("polling for 5 s, not 0.5 s: {:.1f} times the time; {:.1f} MiB, from {:.1f} MiB\n",
               tenfold.elapsed / once.elapsed, tenfold.peak_mib, once.peak_mib);
  }

 private:
  static void print_row(const char* work, const char* rival, double ours, double theirs,
                        const char* unit) {
    fmt::print("{:<27}{:>7.2f} {:<4}{:<30}{:>8.2f} {:<3}{:>7.1f}x\n", work, ours, unit, rival,
               theirs, unit, theirs / ours);
    std::fflush(stdout);
  }

  Words sim(int ms) const {
    return Words{LCDBENCH_PROGRAM, "sim", top_, "-y", rtl_folder(), "--module", "jhd162a"} +
           Words{"--clock", "clk_i=50MHz", "--time", fmt::format("{}ms", ms)} +
           Words{"--out", folder_ / "out"};
  }

  Words verilate(const std::string& name, const Words& more) const {
    return Words{"verilator",  "--exe",  "--build",      "-j",         "2",         "-O3", "-y",
                 rtl_folder(), "--Mdir", folder_ / name, "-MAKEFLAGS", "OBJCACHE=", top_} +
           more;
  }

  Words model(const std::string& name, int ms) const {
    return {folder_ / name / "Vstream_top", std::to_string(ms)};
  }

  TempDir folder_;
  fs::path top_ = folder_ / "stream_top.sv";
};

}  // namespace
}  // namespace lcdbench

int main() {
  try {
    const lcdbench::SimBenchmark benchmark;
    benchmark.compare_cycles();
    benchmark.compare_turnaround();
    benchmark.show_scaling();
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "sim_speed: %s\n", error.what());
    return 2;
  }
}
