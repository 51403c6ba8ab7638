#include "stimulus/script.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

constexpr int kStimulusFormat = 1;
constexpr Time kDefaultTimeout = 2000_ms;
constexpr std::int64_t kMostRepeats = 1'000'000'000;
constexpr std::int64_t kMostCycles = 1'000'000'000'000;
constexpr std::int64_t kLongestStride = 4096;

struct StepForm {
  std::string key;
  std::string options;  ///< Besides `repeat`.
};

/// In the order of HostStep::Kind.
const std::vector<StepForm>& step_forms() {
  static const std::vector<StepForm> forms = {
      {"set", ""},
      {"wait", ""},
      {"cycles", "clock"},
      {"until", "clock timeout"},
      {"check", "clock"},
      {"write", "bus address stride lanes with before error timeout"},
      {"read", "bus address stride lanes with before error timeout mask"},
      {"poll", "bus address lanes with timeout mask every"},
      {"steps", ""},
  };
  return forms;
}

bool takes_time(const HostStep& step) {
  if (step.kind != HostStep::Kind::steps) return step.kind != HostStep::Kind::set;
  return std::any_of(step.steps.begin(), step.steps.end(), takes_time);
}

class ScriptReader {
  using Kind = HostStep::Kind;
  using Names = std::vector<std::string>;

 public:
  ScriptReader(const Toml& file, DesignPorts& ports) : file_(file), ports_(ports) {}

  HostScript read() {
    file_.format_version(kStimulusFormat);
    file_.allow_only({"format", "clock", "timeout", "bus", "steps"});
    clock_ = ports_.clock(file_, {});
    timeout_ = read_duration(file_, "timeout", kDefaultTimeout);
    if (const std::optional<Toml> buses = file_.find("bus")) read_buses(*buses);
    script_.steps = read_steps(file_["steps"]);
    script_.driven = ports_.driven();
    return std::move(script_);
  }

 private:
  void read_buses(const Toml& buses) {
    const auto is_bus = [&](const std::string& key) {
      return key != "with" && buses[key].is_table();
    };
    const std::vector<std::string> keys = buses.is_table() ? buses.keys() : Names();
    if (keys.empty() || !std::all_of(keys.begin(), keys.end(), is_bus)) return add_bus("", buses);
    for (const std::string& key : keys) add_bus(key, buses[key]);
  }

  void add_bus(const std::string& name, const Toml& table) {
    if (table.is_table() && table.find("steps")) {
      table["steps"].reject("under a [header], 'steps' is part of that table; move it above");
    }
    script_.buses.push_back(read_bus(table, ports_, file_, timeout_));
    script_.buses.back().name = name;
  }

  std::vector<HostStep> read_steps(const Toml& list) {
    std::vector<HostStep> steps;
    for (const Toml& table : list.items()) steps.push_back(read_step(table));
    if (steps.empty()) list.reject("there are no steps in this list");
    return steps;
  }

  static Kind kind_of(const Toml& table) {
    if (!table.is_table()) table.reject("a step is a table, like { wait = \"1 ms\" }");
    Names actions;
    Names present;
    std::size_t kind = 0;
    for (const StepForm& form : step_forms()) {
      if (table.find(form.key)) {
        present.push_back(form.key);
        kind = actions.size();
      }
      actions.push_back(form.key);
    }
    if (present.size() > 1) {
      table.reject(fmt::format("a step does one thing, and this has {}", join(present, " and ")));
    }
    if (present.empty()) {
      const Names keys = table.keys();
      table.reject("this step does nothing. " + suggest(keys.empty() ? "" : keys[0], actions));
    }
    return static_cast<Kind>(kind);
  }

  HostStep read_step(const Toml& table) {
    HostStep step;
    step.kind = kind_of(table);
    step.place = table.place();
    const StepForm& form = step_forms()[static_cast<std::size_t>(step.kind)];
    table.allow_only(split(trim(form.key + " repeat " + form.options), ' '));
    const std::optional<Toml> repeat = table.find("repeat");
    if (repeat) step.repeat = repeat->integer(1, kMostRepeats);
    const Toml value = table[form.key];
    switch (step.kind) {
      case Kind::set:
        step.ports = ports_.values(value, Direction::input);
        break;
      case Kind::wait:
        step.time = read_duration(table, "wait", {});
        break;
      case Kind::cycles:
        step.clock = ports_.needed_clock(table, clock_);
        step.cycles = value.integer(1, kMostCycles);
        break;
      case Kind::until:
      case Kind::check:
        step.clock = ports_.needed_clock(table, clock_);
        step.timeout = read_duration(table, "timeout", timeout_);
        step.ports = ports_.values(value, Direction::output);
        break;
      case Kind::steps:
        step.steps = read_steps(value);
        break;
      default:
        read_transfer(step, table, value);
    }
    if (repeat && !takes_time(step)) repeat->reject("this takes no time, so it cannot repeat");
    return step;
  }

  std::size_t bus_of(const Toml& table) const {
    if (script_.buses.empty()) {
      table.reject("this needs a bus; add one to the file's top, like bus = \"wishbone\"");
    }
    const std::optional<Toml> name = table.find("bus");
    if (!name) return 0;
    Names names;
    for (const Bus& bus : script_.buses) names.push_back(bus.name);
    const auto found = std::find(names.begin(), names.end(), name->string());
    if (found == names.end()) {
      name->reject(fmt::format(
          "there is no bus '{}'. {}", name->string(),
          names[0].empty() ? "The file's bus has no name." : suggest(name->string(), names)));
    }
    return found - names.begin();
  }

  void read_transfer(HostStep& step, const Toml& table, const Toml& value) {
    step.bus = bus_of(table);
    const Bus& bus = script_.buses[step.bus];
    const bool read = step.kind != Kind::write;
    require_transfer(bus, read, table);
    step.clock = bus.clock;
    step.timeout = read_duration(table, "timeout", bus.timeout);
    step.time = read_duration(table, "every", {});

    const std::size_t width = bus[read ? BusLine::read_data : BusLine::write_data].width();
    const bool unchecked = step.kind == Kind::read && value.is_boolean() && value.boolean();
    step.words = unchecked ? std::vector<Bits>(1) : read_words(value, width);
    if (step.kind == Kind::poll && step.words.size() > 1) value.reject("a poll awaits one word");
    if (const std::optional<Toml> mask = table.find("mask")) read_mask(step, *mask, width);
    read_address(
        step, table,
        bus[read && bus.kind == BusKind::axi_lite ? BusLine::read_address : BusLine::address]);
    step.lanes.assign(bus[BusLine::lanes].width(), true);
    if (const std::optional<Toml> lanes = table.find("lanes")) {
      if (step.lanes.empty()) lanes->reject("this bus has no byte enables");
      step.lanes = read_port_value(*lanes, step.lanes.size());
    }
    if (const auto error = table.find("error")) step.refused = error->boolean();
    if (const auto with = table.find("with")) step.ports = ports_.values(*with, Direction::input);
    if (const auto before = table.find("before")) step.steps = read_steps(*before);
  }

  static void read_mask(HostStep& step, const Toml& mask, std::size_t width) {
    step.mask = read_port_value(mask, width);
    if (step.mask == Bits(width)) mask.reject("a mask of 0 would match anything");
    for (const Bits& word : step.words) {
      for (std::size_t i = 0; i < word.size(); ++i) {
        if (!word[i] || step.mask[i]) continue;
        mask.reject(fmt::format("{} has bits outside the mask {}, so it can never match",
                                spell_value(word), spell_value(step.mask)));
      }
    }
  }

  static void read_address(HostStep& step, const Toml& table, const Port& port) {
    const std::optional<Toml> address = table.find("address");
    const std::optional<Toml> stride = table.find("stride");
    if (!port) {
      if (address || stride) table.reject("no port is clearly the bus's address; name it");
      return;
    }
    if (!address) table.reject(fmt::format("this needs an 'address', for {}", port.name));
    step.address = read_port_value(*address, port.width());
    if (!stride) return;
    step.stride = stride->integer(0, kLongestStride);
    const auto last = static_cast<std::uint64_t>(step.repeat) * step.words.size() - 1;
    if (!offset_address(step.address, last * step.stride)) {
      stride->reject(fmt::format("the last address does not fit in {}", port.name));
    }
  }

  const Toml& file_;
  DesignPorts& ports_;
  std::optional<std::size_t> clock_;
  Time timeout_;
  HostScript script_;
};

}  // namespace

HostScript read_host_script(std::string_view bytes, const std::string& name,
                            const std::vector<Signal>& ports,
                            const std::vector<std::string>& clocks) {
  DesignPorts design(ports, clocks);
  return ScriptReader(Toml::parse(bytes, name), design).read();
}

}  // namespace lcdbench
