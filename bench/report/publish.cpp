#include "report/publish.hpp"

#include <cstdio>
#include <future>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "os/process.hpp"
#include "report/html/page.hpp"
#include "report/output_folder.hpp"
#include "report/screen/file.hpp"
#include "report/screen/history.hpp"
#include "report/screen/picture.hpp"
#include "report/summary.hpp"
#include "report/text/json.hpp"
#include "report/text/junit.hpp"
#include "report/text/junit_suite.hpp"
#include "report/text/listing.hpp"
#include "report/text/markdown.hpp"
#include "report/text/terminal.hpp"
#include "report/waves/fst_file.hpp"
#include "report/waves/layout.hpp"
#include "report/waves/waves.hpp"

namespace lcdbench {
namespace {

struct WavePaths {
  fs::path fst, layout, vcd;
};

void write_wave_files(const Outcome& outcome, const WavePaths& paths) {
  const WaveContents contents = write_waves(outcome, paths.fst);
  write_file(paths.layout, wave_layout(outcome, contents, paths.fst.filename()));
  if (!paths.vcd.empty()) convert_to_vcd(paths.fst, paths.vcd);
}

ScreenPictures write_screens(const Outcome& outcome, OutputFolder& folder) {
  const Screen& screen = outcome.report.screen;
  ScreenPictures pictures = {encode_png(draw_screen(screen, outcome.module))};
  write_file(folder.claim(output::kPbm), encode_pbm(screen));
  write_file(folder.claim(output::kPng), pictures.screen);
  const std::optional<Screen>& expected = outcome.expected_image;
  if (expected && !differing_dots(screen, *expected).empty()) {
    pictures.difference = encode_png(draw_difference(screen, *expected, outcome.module));
    write_file(folder.claim(output::kDifference), pictures.difference);
  }
  return pictures;
}

void write_requested_files(const Outcome& outcome, const OutputOptions& options,
                           OutputFolder& folder) {
  for (const fs::path& log : outcome.logs) {
    PendingFile copy(folder.claim(log.filename().string()));
    fs::copy_file(log, copy.path(), fs::copy_options::overwrite_existing);
    copy.commit();
  }
  if (options.text_listing) write_text_listing(outcome, folder.claim(output::kTextListing));
  if (options.csv_listing) write_csv_listing(outcome, folder.claim(output::kCsvListing));
  if (!options.animation && !options.frames) return;
  const fs::path animation = options.animation ? folder.claim(output::kAnimation) : fs::path();
  write_history(outcome, animation, options.frames ? folder.claim(output::kFrames) : fs::path());
}

/// A path that no program takes for an option.
std::string as_argument(const fs::path& path) {
  return starts_with(path.string(), "-") ? "./" + path.string() : path.string();
}

/// The verdict stands whether or not a window can be opened.
void open_in_gtkwave(const fs::path& layout) {
  const Completion viewer = run_program({{"gtkwave", as_argument(layout)}});
  // GTKWave then prints its usage, and ends with status 0.
  if (contains(viewer.out + viewer.err, "Could not initialize GTK")) {
    fmt::print(stderr, "lcdbench: GTKWave found no screen to open on; is DISPLAY set?\n");
  }
  if (viewer.status == 0) return;
  const std::vector<std::string> lines = split(trim(viewer.out + viewer.err), '\n');
  fmt::print(stderr, "lcdbench: GTKWave ended with status {}: {}\n", viewer.status,
             printable(lines.back()));
}

}  // namespace

void prepare_output(const OutputOptions& options) {
  make_folder(options.folder);
  OutputFolder folder(options);
  folder.clear();
  if (options.open_gtkwave) require_program("gtkwave");
  // Proves that the folder can be written, and tells CI the truth if the run is killed.
  const JunitCase unfinished = {"run", JunitCase::Result::error, "the run did not finish"};
  write_file(folder.claim(output::kJunit), junit_xml({{"lcdbench", {unfinished}}}));
}

int publish(const Outcome& outcome, const OutputOptions& options) {
  make_folder(options.folder);
  OutputFolder folder(options);
  const bool with_waves = options.waves || options.vcd || options.open_gtkwave;
  WavePaths paths;
  std::future<void> waves;
  if (with_waves) {
    paths = {folder.claim(output::kFst), folder.claim(output::kLayout),
             options.vcd ? folder.claim(output::kVcd) : fs::path()};
    // The waves take longer than all the other reports together.
    waves = std::async(std::launch::async, [&] { write_wave_files(outcome, paths); });
  }
  const ScreenPictures pictures = write_screens(outcome, folder);
  const fs::path page = folder.claim(output::kHtml);
  write_file(page, html_report(outcome, pictures));
  write_file(folder.claim(output::kMarkdown), markdown_report(outcome));
  write_requested_files(outcome, options, folder);
  if (with_waves) waves.get();

  // These two come last: where they stand, all the rest does.
  const fs::path junit = folder.claim(output::kJunit);
  const fs::path json = folder.claim(output::kJson);
  write_file(json, json_report(outcome, folder.claimed()));
  write_file(junit, junit_xml({junit_suite(outcome)}));
  if (!options.silent) {
    TerminalStyle style = style_of_standard_output();
    style.quiet = options.quiet;
    const std::vector<std::string> next = {with_waves ? "gtkwave" : "xdg-open",
                                           as_argument(with_waves ? paths.layout : page)};
    std::fputs(terminal_report(outcome, style, next).c_str(), stdout);
    std::fflush(stdout);
  }
  if (options.open_gtkwave) open_in_gtkwave(paths.layout);
  return exit_status_of(verdict_of(outcome));
}

void publish_error(const std::string& message, const OutputOptions& options) {
  try {
    make_folder(options.folder);
    OutputFolder folder(options);
    folder.clear();
    const JunitCase error = {"run", JunitCase::Result::error, message.substr(0, message.find('\n')),
                             message};
    write_file(folder.claim(output::kJunit), junit_xml({{"lcdbench", {error}}}));
    write_file(folder.claim(output::kMarkdown), markdown_error(message));
  } catch (const std::exception&) {
    // The first error is the one to show; this one is most likely its echo.
  }
}

}  // namespace lcdbench
