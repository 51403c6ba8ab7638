#include "report/output_options.hpp"

#include "base/error.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

/// An option whose value names one of two things to make; given twice, it makes both.
Option either_option(const std::string& name, const std::string& help, const std::string& first,
                     bool& want_first, const std::string& second, bool& want_second) {
  const auto take = [first, second, &want_first, &want_second](const std::string& text) {
    const std::string choice = to_lower(text);
    if (choice != first && choice != second) {
      fail("'{}' is neither '{}' nor '{}'", text, first, second);
    }
    (choice == first ? want_first : want_second) = true;
  };
  return {name, first + "|" + second, help, take, Option::repeats};
}

}  // namespace

std::vector<Option> output_options(OutputOptions& options) {
  using Text = const std::string&;
  return {
      {"out", "DIR", "Where the reports go (default: lcdbench-out)",
       [&](Text text) {
         if (text.empty()) fail("the folder's name is empty; write . for this folder");
         options.folder = text;
       },
       Option::path, 'o'},
      {"quiet", "", "Print only the findings and the verdict", [&](Text) { options.quiet = true; },
       Option::plain, 'q'},
      {"gtkwave", "", "Open the waves in GTKWave at the end",
       [&](Text) { options.open_gtkwave = true; }},
      {"vcd", "", "Write the waves as waves.vcd too", [&](Text) { options.vcd = true; }},
      {"no-waves", "", "Write no waves, unless --vcd or --gtkwave needs them",
       [&](Text) { options.waves = false; }},
      either_option("listing", "Write the decoded transfers to listing.txt or listing.csv", "text",
                    options.text_listing, "csv", options.csv_listing),
      either_option("history", "Write the screen's history to history.png or into frames/",
                    "animation", options.animation, "frames", options.frames),
  };
}

}  // namespace lcdbench
