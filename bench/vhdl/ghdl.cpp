#include "vhdl/ghdl.hpp"

#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "os/files.hpp"
#include "os/process.hpp"

namespace lcdbench::vhdl {
namespace {

// VHDL-93 is read as VHDL-2002, which accepts the same text and lets `buffer` meet `inout`.
std::vector<std::string> standards_to_try(const std::string& standard) {
  if (standard.empty()) return {"02", "08"};
  for (const char* old : {"93", "93c", "1993", "02", "2002"}) {
    if (standard == old) return {"02"};
  }
  if (standard == "08" || standard == "2008") return {"08"};
  fail("unknown VHDL standard '{}'; use 93 or 2008", printable(standard));
}

class Workshop {
 public:
  explicit Workshop(const Prepared& prepared) : prepared_(prepared) {
    for (std::size_t i = 0; i < prepared.files.size(); ++i) {
      write_file(copy(i), prepared.files[i].text);
    }
  }

  Completion run(const std::string& standard, const fs::path& folder, bool traced = false) const {
    Invocation ghdl{
        {"ghdl", "--synth", "--std=" + standard, "--workdir=" + copies_.path().string(),
         "-fsynopsys", "-fexplicit", "-frelaxed", "-fno-caret-diagnostics",
         "-fno-color-diagnostics", "-Wno-hide", "--latches", "--no-formal", "--out=dump",
         // Keep arrays and indexing as they are written: the passes that make memories
         // and multiplexers of them misplace elements. Keep the ports' own gates too.
         "-dm", "-de", "-dc"},
        folder};
    if (traced) ghdl.arguments.emplace_back("-t");
    for (std::size_t i = 0; i < prepared_.files.size(); ++i) {
      ghdl.arguments.push_back("--work=" + prepared_.files[i].library);
      ghdl.arguments.push_back(copy(i).string());
    }
    ghdl.arguments.insert(ghdl.arguments.end(),
                          {"--work=" + prepared_.top_library, "-e", prepared_.top});
    Completion done = run_program(ghdl);
    done.out = with_users_names(done.out);
    done.err = with_users_names(done.err);
    return done;
  }

 private:
  fs::path copy(std::size_t index) const {
    return fs::absolute(copies_ / fmt::format("{}.vhd", index));
  }

  std::string with_users_names(std::string_view text) const {
    const std::string folder = copy(0).parent_path().string() + '/';
    std::string result;
    for (std::size_t at = 0; (at = text.find(folder)) != std::string_view::npos;) {
      result += text.substr(0, at);
      text.remove_prefix(at + folder.size());
      const std::size_t end = text.find(".vhd");
      const std::size_t index = std::strtoul(text.data(), nullptr, 10);
      if (end == std::string_view::npos || index >= prepared_.files.size()) continue;
      result += prepared_.files[index].name;
      text.remove_prefix(end + 4);
    }
    return result.append(text);
  }

  const Prepared& prepared_;
  TempDir copies_;
};

std::vector<std::string> errors_of(const Completion& done) {
  std::vector<std::string> errors;
  std::set<std::string> seen;
  for (const std::string& line : split(done.err, '\n')) {
    if (starts_with(line, "********")) break;
    if (!trim(line).empty() && !contains(line, ":warning:") && !contains(line, ":note:")) {
      const std::string error = printable(line);
      if (seen.insert(error).second) errors.push_back(error);
    }
  }
  return errors;
}

// Whether the newer standard's errors are the ones to show. Under the wrong standard, errors that
// are not the user's come first.
bool newer_fits_better(const Completion& older, const Completion& newer) {
  const auto in_synthesis = [](const Completion& done) {
    return contains(done.err, "GHDL Bug") || contains(done.err, "unhandled");
  };
  if (in_synthesis(older) != in_synthesis(newer)) return in_synthesis(newer);
  return contains(older.err, "vhdl 08") || contains(older.err, "vhdl 2008") ||
         contains(older.err, "cannot be read") || errors_of(newer).size() < errors_of(older).size();
}

std::string advice_on(const Completion& done, const Prepared& prepared) {
  const auto says = [&](std::string_view text) { return contains(done.err, text); };
  if (says(kNoEdgeMarker)) return "A `wait until` must be for a clock's edge: use rising_edge().";
  if (says("multiple assignments")) {
    return "Drive a signal from one process, or write each of its drivers as `data when enable "
           "else (others => 'Z')`.";
  }
  if (says("no declaration for") || says("not found in library")) {
    if (prepared.absent_libraries.empty()) return "If another file declares it, name that one too.";
    return fmt::format(
        "No source was given for library {}. If the name comes from there, add a file that "
        "declares it; for a vendor's primitive, write a small entity that behaves like it.",
        printable(join(prepared.absent_libraries, ", ")));
  }
  return "If another simulator runs this design, record it there and use `lcdbench check`.";
}

// GHDL's report of its own crash has no place in it, but its trace of statements has.
std::string crash_of(const Completion& traced) {
  std::string place;
  for (const std::string& line : split(traced.out, '\n')) {
    const std::size_t at = line.find(" at ");
    if (starts_with(line, "Execute ") && at != std::string::npos) place = line.substr(at + 4);
  }
  if (const std::size_t gap = place.rfind(' '); gap != std::string::npos) place[gap] = ':';
  const std::size_t at = traced.err.find("\nraised ");
  const std::string cause = at == std::string::npos ? fmt::format("exit status {}", traced.status)
                                                    : split(traced.err.substr(at + 1), '\n')[0];
  return printable(place.empty()
                       ? fmt::format("GHDL itself failed ({})", cause)
                       : fmt::format("GHDL itself failed ({}), some time after the statement at {}",
                                     cause, place));
}

std::string refusal_of(const Completion& done, const Prepared& prepared) {
  constexpr std::size_t kShown = 12;
  std::vector<std::string> errors = errors_of(done);
  if (errors.size() > kShown) {
    const std::size_t more = errors.size() - kShown;
    errors.resize(kShown);
    errors.push_back(fmt::format("and {} more", more));
  }
  if (errors.empty()) errors.push_back(crash_of(done));
  return fmt::format("GHDL cannot synthesise '{}':\n  {}\n{}", printable(prepared.top),
                     join(errors, "\n  "), advice_on(done, prepared));
}

}  // namespace

Synthesis synthesise(const Prepared& prepared, const std::string& standard,
                     const fs::path& source_folder) {
  const std::vector<std::string> standards = standards_to_try(standard);
  const Workshop workshop(prepared);
  Completion failure;
  std::string failed_edition;
  for (const std::string& edition : standards) {
    Completion done = workshop.run(edition, {});
    if (done.status != 0 && contains(done.err, "cannot open file")) {
      done = workshop.run(edition, source_folder);
    }
    if (done.status == 0) return {done.out, done.err};
    if (failed_edition.empty() || newer_fits_better(failure, done)) {
      failure = done;
      failed_edition = edition;
    }
  }
  if (errors_of(failure).empty()) failure = workshop.run(failed_edition, source_folder, true);
  return {"", failure.err, refusal_of(failure, prepared)};
}

}  // namespace lcdbench::vhdl
