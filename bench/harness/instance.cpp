#include "harness/instance.hpp"

#include <sys/time.h>

#include <csignal>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/read_file.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

constexpr int kLongestInstantSeconds = 5;

/// The design that has control, and a count of the calls into designs.
const LcdbenchState* volatile running = nullptr;
volatile std::uint64_t calls = 0;

struct Call {
  explicit Call(const LcdbenchState& state) {
    calls = calls + 1;
    running = &state;
  }
  ~Call() { running = nullptr; }
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
};

void on_second(int number) {
  static std::int64_t last_time = -1;
  static std::uint64_t last_call = 0;
  static int seconds = 0;
  const LcdbenchState* state = running;
  const bool stuck = state != nullptr && state->now == last_time && calls == last_call;
  seconds = stuck ? seconds + 1 : 1;
  last_time = state != nullptr ? state->now : -1;
  last_call = calls;
  if (seconds < kLongestInstantSeconds) return;
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace

Instance::Instance(const CompiledDesign& design, InstanceSetup setup,
                   std::function<void(std::string_view)> print)
    : interface_(*design.interface),
      setup_(std::move(setup)),
      print_(std::move(print)),
      outputs_(design.layout.output_words) {
  for (const Frequency clock : setup_.clocks) millihertz_.push_back(clock.millihertz);
  state_.millihertz = millihertz_.data();
  state_.seed = setup_.seed;
  state_.waves = setup_.waves.empty() ? nullptr : setup_.waves.c_str();
  state_.waves_from = setup_.waves_from.ps;
  state_.waves_to = setup_.waves_to.ps;
  state_.owner = this;
  state_.print = [](void* self, const char* text) { static_cast<Instance*>(self)->print_(text); };
  state_.locate = [](void* self, const char* file, char mode) {
    return static_cast<Instance*>(self)->locate(file, mode);
  };
  state_.inputs = setup_.inputs.data();
  state_.outputs = outputs_.data();
  state_.answer = 0xFF;  // The display's pull-ups.
  const Call call(state_);
  design_ = interface_.create(&state_);
}

Instance::~Instance() {
  if (design_ != nullptr) interface_.destroy(design_);
}

void Instance::load() {
  if (state_.status != LcdbenchStatus::running) return;
  const Call call(state_);
  interface_.load(design_);
}

void Instance::run(Time until, const PortWords* watched) {
  if (state_.status != LcdbenchStatus::running) return;
  state_.watched = watched != nullptr ? watched->data() : nullptr;
  const Call call(state_);
  interface_.run(design_, until.ps);
}

const char* Instance::locate(const char* file, char mode) {
  if (mode != 'r' && mode != 'm') return setup_.may_write_files ? file : "/dev/null";
  for (const fs::path& folder : setup_.folders) {
    std::error_code ignored;
    located_ = (folder / file).string();
    if (!fs::is_regular_file(located_, ignored)) continue;
    if (mode == 'm') copy_if_unreadable();
    return located_.c_str();
  }
  return file;
}

// Verilator reads only plain ASCII, and loses the last value unless something follows it.
void Instance::copy_if_unreadable() {
  try {
    const std::string bytes = read_file(located_);
    const std::string text = normalise_text(bytes);
    if (text == bytes && ends_with(text, "\n")) return;
    if (!copies_) copies_.emplace();
    located_ = *copies_ / fs::path(located_).filename();
    write_file(located_, text + "\n");
  } catch (const Error&) {
    // No exception may pass through the design, which reports the file that it cannot open.
  }
}

void watch_for_endless_instants() {
  std::signal(SIGVTALRM, on_second);
  const itimerval every_second = {{1, 0}, {1, 0}};
  setitimer(ITIMER_VIRTUAL, &every_second, nullptr);
}

}  // namespace lcdbench
