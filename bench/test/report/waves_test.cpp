#include "report/waves/waves.hpp"

#include <gtkwave/fstapi.h>

#include <cstring>
#include <map>

#include "report/rig.hpp"
#include "report/waves/fst_file.hpp"

namespace lcdbench::test {
namespace {

using testing::Pair;
using LaneChanges = std::vector<std::pair<Time, std::string>>;

/// All changes in an FST file, by signal.
class WaveFile {
 public:
  explicit WaveFile(const fs::path& path) {
    const FstSource source(path);
    void* file = source.context();
    EXPECT_EQ(fstReaderGetTimescale(file), -12);
    origin_ = {fstReaderGetTimezero(file)};
    std::vector<std::string> scopes;
    while (const fstHier* item = fstReaderIterateHier(file)) {
      if (item->htyp == FST_HT_SCOPE) scopes.emplace_back(item->u.scope.name);
      if (item->htyp == FST_HT_UPSCOPE) scopes.pop_back();
      if (item->htyp != FST_HT_VAR) continue;
      handles_[join(scopes, ".") + "." + item->u.var.name] = item->u.var.handle;
    }
    fstReaderIterBlocks2(file, &on_bits, &on_text, this, nullptr);
    end = origin_ + Time{static_cast<std::int64_t>(fstReaderGetEndTime(file))};
    blocks = fstReaderGetValueChangeSectionCount(file);
  }

  bool has(const std::string& name) const { return handles_.count(name) != 0; }
  /// The changes from `from` on, with their times counted from there.
  LaneChanges changes(const std::string& name, Time from = {}) const {
    LaneChanges list;
    for (const auto& [time, value] : changes_.at(handles_.at(name))) {
      if (time >= from) list.emplace_back(time - from, value);
    }
    return list;
  }

  Time end;
  std::uint64_t blocks = 0;

 private:
  static void on_text(void* self, std::uint64_t time, fstHandle handle, const unsigned char* value,
                      std::uint32_t size) {
    auto& file = *static_cast<WaveFile*>(self);
    file.changes_[handle].emplace_back(file.origin_ + Time{static_cast<std::int64_t>(time)},
                                       std::string(value, value + size));
  }
  static void on_bits(void* self, std::uint64_t time, fstHandle handle,
                      const unsigned char* value) {
    on_text(self, time, handle, value, std::strlen(reinterpret_cast<const char*>(value)));
  }

  Time origin_;
  std::map<std::string, fstHandle> handles_;
  std::map<fstHandle, LaneChanges> changes_;
};

WaveFile waves_of(Rig& rig) {
  rig.publish(rig.finish());
  return WaveFile(rig.path("waves.fst"));
}

TEST(Waves, TellWhatEachWriteMeansAndBreaks) {
  Rig rig;
  const WaveFile waves = waves_of(rig.wake_up().print("l", 360_ns).print("l"));
  EXPECT_THAT(waves.changes("lcd.e", 40_ms),
              ElementsAre(Pair(100_ns, "1"), Pair(460_ns, "0"), Pair(60'100_ns, "1"),
                          Pair(60'600_ns, "0")));
  EXPECT_THAT(waves.changes("lcd.db [7:0]", 40_ms), ElementsAre(Pair(0_ns, "01101100")));
  EXPECT_THAT(waves.changes("decoded.operation", 40_ms),
              ElementsAre(Pair(100_ns, "write 'l'"), Pair(60'100_ns, "write 'l' ")));
  EXPECT_THAT(waves.changes("decoded.address_counter", 40_ms),
              ElementsAre(Pair(460_ns, "0x01"), Pair(60'600_ns, "0x02")));
  // Ten clocks at 250 kHz.
  EXPECT_THAT(waves.changes("decoded.busy", 40_ms),
              ElementsAre(Pair(460_ns, "busy"), Pair(40'460_ns, ""), Pair(60'600_ns, "busy"),
                          Pair(100'600_ns, "")));
  EXPECT_THAT(waves.changes("broken.rule", 40_ms),
              ElementsAre(Pair(100_ns, "?DarkRed?pulse"), Pair(460_ns, "")));
  EXPECT_EQ(waves.end, rig.now());
}

TEST(Waves, ShowOverlappingBreachesAndThoseOfNoLength) {
  Rig rig;
  const WaveFile waves = waves_of(rig.wake_up().set_setup(0_ns).print("x", 100_ns));
  EXPECT_THAT(waves.changes("broken.rule_addr_setup", 40_ms - 60_ns),
              ElementsAre(Pair(0_ns, "?DarkRed?addr-setup"), Pair(60_ns, "")));
  EXPECT_THAT(waves.changes("broken.rule", 40_ms),
              ElementsAre(Pair(0_ns, "?DarkRed?pulse, data-setup"), Pair(100_ns, "")));
}

TEST(Waves, HaveReadDataOnlyInsideItsWindow) {
  Rig rig;
  const WaveFile waves = waves_of(rig.wake_up().poll(1));
  const LaneChanges bus = waves.changes("lcd.db [7:0]", 40_ms);
  ASSERT_GE(bus.size(), 4U);
  // A master that samples exactly 360 ns after E rises must find the data there already.
  EXPECT_THAT(LaneChanges(bus.begin(), bus.begin() + 3),
              ElementsAre(Pair(0_ns, "zzzzzzzz"), Pair(100_ns, "xxxxxxxx"),
                          Pair(460_ns - 1_ps, "00000000")));
  EXPECT_EQ(bus.back().second, "zzzzzzzz");
  EXPECT_THAT(waves.changes("decoded.driver", 40_ms),
              ElementsAre(Pair(0_ns, ""), Pair(100_ns, "display"), Pair(bus.back().first, "")));
}

TEST(Waves, ShowContentionAsUnknown) {
  Rig rig;
  rig.wake_up().set(Pin::rw, true).wait(1_us).set(Pin::e, true).wait(1_us).set(Pin::e, false);
  const WaveFile waves = waves_of(rig.wait(1_us));
  EXPECT_THAT(waves.changes("lcd.db [7:0]", 40_ms),
              ElementsAre(Pair(1_us, "xxxxxxxx"), Pair(testing::Ge(2005_ns), "00001100")));
  EXPECT_THAT(waves.changes("decoded.driver", 40_ms).at(0).second, HasSubstr("both"));
}

TEST(Waves, HaveOnlyWiredPinsAndOneOperationForTwoNibbles) {
  Conditions conditions;
  conditions.unwired = 0x0F | mask_of(Pin::rw);
  Rig rig(conditions);
  const WaveFile waves = waves_of(rig.wake_up().print("A"));
  EXPECT_FALSE(waves.has("lcd.rw"));
  EXPECT_THAT(waves.changes("lcd.db [7:4]", 40_ms),
              ElementsAre(Pair(0_ns, "0100"), Pair(2_us, "0001")));
  EXPECT_THAT(waves.changes("decoded.operation", 40_ms), ElementsAre(Pair(100_ns, "write 'A'")));
}

TEST(Waves, KeepNegativeTimes) {
  Conditions conditions;
  conditions.powered_for.reset();
  Rig rig(conditions, -50_ms);
  const WaveFile waves = waves_of(rig.wake_up().print("A", 360_ns));
  EXPECT_THAT(waves.changes("lcd.e", -10_ms), ElementsAre(Pair(100_ns, "1"), Pair(460_ns, "0")));
  EXPECT_THAT(rig.file("waves.gtkw"), HasSubstr(" 40000100000 40000460000 -1 "));
}

TEST(Waves, AreWrittenInBlocksAndLoseNothing) {
  constexpr int kPolls = 50'000;
  Rig rig;
  const WaveFile waves = waves_of(rig.wake_up().poll(kPolls));
  EXPECT_GT(waves.blocks, 1U);
  EXPECT_EQ(waves.changes("lcd.e", 40_ms).size(), 2U * kPolls);
  EXPECT_EQ(waves.changes("decoded.operation", 40_ms).size(), 1U);
}

TEST(Waves, TakeInTheDesignsSignals) {
  const TempDir folder;
  FstWriter design(folder / "design.fst", 0_ns);
  design.open_scope("top");
  const auto state = design.add_bits("state [1:0]", 2);
  fstWriterCreateVar(design.context(), FST_VT_VCD_WIRE, FST_VD_IMPLICIT, 2, "same [1:0]", state);
  const auto word = design.add_text(kHostile);
  design.close_scope();
  design.move_to(30_ms);
  design.set_bits(state, "01");
  design.set_text(word, "idle");
  design.move_to(40_ms + 100_ns);
  design.set_bits(state, "1x");
  design.commit(41_ms);

  Rig rig;
  Outcome outcome = rig.wake_up().print("A").finish();
  outcome.design_waves = folder / "design.fst";
  outcome.design_waves_end = 40_ms + 200_ns;
  rig.publish(outcome);
  const WaveFile waves(rig.path("waves.fst"));
  EXPECT_THAT(
      waves.changes("design.top.same [1:0]", 30_ms),
      ElementsAre(Pair(0_ns, "01"), Pair(10_ms + 100_ns, "1x"), Pair(10_ms + 200_ns + 1_ps, "xx")));
  EXPECT_THAT(waves.changes("design.top." + kHostile), ElementsAre(Pair(30_ms, "idle")));
  EXPECT_THAT(waves.changes("lcd.e", 40_ms), ElementsAre(Pair(100_ns, "1"), Pair(600_ns, "0")));
  EXPECT_THAT(rig.file("waves.gtkw"), HasSubstr("\ndesign.top.state[1:0]\n"));
  EXPECT_THAT(rig.file("waves.gtkw"), Not(HasSubstr("touch")));
}

TEST(Waves, HaveOneMarkerForFindingsThatShareAnEdge) {
  Rig rig;
  rig.publish(rig.wake_up().set_setup(20_ns).print("x", 360_ns).finish());
  EXPECT_THAT(rig.file("waves.gtkw"), HasSubstr("[markername] Aaddr-setup from\n"
                                                "[markername] Baddr-setup to, pulse from\n"
                                                "[markername] Cpulse to\n["));
}

TEST(WavesTools, SayWhenGtkwaveHasNoScreen) {
  if (!find_program("gtkwave")) GTEST_SKIP() << "no GTKWave";
  const Desk desk;
  const Result result =
      desk.run(Invocation{{"check", source_dir() / "waves/splc780d-clean/waves.fst", "--module",
                           "jhd162a", "--gtkwave"},
                          {},
                          {{"DISPLAY", ""}, {"GDK_BACKEND", "x11"}}});
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, HasSubstr("is DISPLAY set?"));
}

TEST(WavesTools, OpenInGtkwaveFromAnotherFolderOnTheFirstFinding) {
  if (!find_program("gtkwave") || !find_program("xvfb-run")) GTEST_SKIP() << "no GTKWave or Xvfb";
  Rig rig;
  rig.publish(rig.wake_up().print("H", 360_ns).print("i").finish());
  const Desk desk;
  fs::rename(rig.output.folder, desk.path() / "my artefact");
  desk.write("ask.tcl", R"(
    puts "lanes [gtkwave::getDisplayedSignals]"
    puts "markers [gtkwave::getNamedMarker A] [gtkwave::getNamedMarker B]"
    puts "value [gtkwave::getTraceValueAtNamedMarkerFromName A decoded.operation]"
    set from [gtkwave::getWindowStartTime]
    set to [gtkwave::getWindowEndTime]
    puts "zoomed [expr {$from < 40000100000 && $to > 40000550000 && $to - $from < 5000000}]"
    gtkwave::/File/Quit
  )");
  const Completion viewer = run_program(
      {{"timeout", "120", "xvfb-run", "-a", "gtkwave", "-S", "ask.tcl", "my artefact/waves.gtkw"},
       desk.path(),
       {{"HOME", desk.path()}, {"NO_AT_BRIDGE", "1"}}});
  ASSERT_EQ(viewer.status, 0) << viewer.err;
  for (const char* lane :
       {"lcd.e", "lcd.rs", "lcd.rw", "lcd.db[7:0]", "decoded.driver", "decoded.operation",
        "decoded.busy", "decoded.address_counter", "broken.rule", "broken.rule_pulse"}) {
    EXPECT_THAT(viewer.out, HasSubstr(lane));
  }
  EXPECT_THAT(viewer.out, HasSubstr("markers 40000100000 40000460000\n"));
  EXPECT_THAT(viewer.out, HasSubstr("value write 'H'\n"));
  EXPECT_THAT(viewer.out, HasSubstr("zoomed 1\n"));
}

}  // namespace
}  // namespace lcdbench::test
