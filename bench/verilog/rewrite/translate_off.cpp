// Synthesis skips what stands between `translate_off` and `translate_on`; Verilator does not.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "pins/names.hpp"
#include "verilog/rewrite/rewrite.hpp"

namespace lcdbench {
namespace {

/// Stands for a pragma while the text is read as tokens.
constexpr std::string_view kOffMark = "lcdbench_translate_off";
constexpr std::string_view kOnMark = "lcdbench_translate_on";
constexpr std::string_view kDefineMark = "lcdbench_translate_define";

/// The mark for a comment such as `// synthesis translate_off`; empty for any other.
std::string_view mark_of(std::string_view comment) {
  const std::vector<std::string> words = words_of(std::string(comment.substr(0, 80)));
  const std::set<std::string> tools = {"synthesis", "synopsys", "pragma", "altera"};
  if (words.size() < 3 || tools.count(words[0]) == 0 || words[1] != "translate") return {};
  return words[2] == "off" ? kOffMark : words[2] == "on" ? kOnMark : "";
}

/// The source with a mark in front of each pragma and each `define.
std::string with_marks(std::string_view source) {
  std::string marked;
  for (std::size_t at = 0, end = 0; at < source.size(); at = end) {
    const std::string_view pair = source.substr(at, 2);
    end = at + 1;
    if (pair == "//" || pair == "/*") {
      const std::string_view closer = pair == "//" ? "\n" : "*/";
      end = std::min(source.find(closer, at + 2), source.size()) + closer.size();
      const std::string_view mark = mark_of(source.substr(at, end - at));
      if (!mark.empty()) marked += fmt::format(" {} ", mark);
    } else if (starts_with(source.substr(at), "`define")) {
      marked += fmt::format(" {} ", kDefineMark);
    } else if (source[at] == '"') {
      while (end < source.size() && !contains("\"\n", source.substr(end, 1))) {
        end += source[end] == '\\' ? 2 : 1;
      }
      ++end;
    }
    marked += source.substr(at, end - at);
  }
  return marked;
}

/// What a module hides from synthesis. Nothing, if that has delays: then it is a simulation model.
std::vector<Span> hidden_parts(const VerilogText& text, Span module) {
  std::vector<Span> parts;
  if (!has_outputs(text, module)) return parts;
  for (std::size_t at = module.first; at < module.end; ++at) {
    if (text[at] != kOffMark) continue;
    const std::size_t first = at;
    for (; text[at] != kOnMark; ++at) {
      if (at >= module.end || (text[at] == "#" && text[at + 1] != "(")) return {};
    }
    parts.push_back({first, at});
  }
  return parts;
}

/// The parts between modules that define macros for simulation alone.
std::vector<Span> hidden_macros(const VerilogText& text) {
  std::vector<Span> parts;
  std::size_t first = text.size();
  bool inside = false;
  bool defines = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text.is_any(at, {"module", "endmodule"})) inside = text[at] == "module";
    defines = text[at] == kDefineMark || (defines && text[at] != kOffMark);
    if (text[at] == kOnMark && first < at && defines) parts.push_back({first, at});
    if (text[at] == kOffMark) first = at;
    if (inside || text[at] == kOnMark) first = text.size();
  }
  return parts;
}

}  // namespace

std::string rewrite_translate_off(std::string source) {
  if (!contains(to_lower(source), "translate")) return source;
  VerilogText text(with_marks(source));
  std::vector<Span> parts = hidden_macros(text);
  for (const ModuleSpan& module : text.modules()) {
    for (const Span part : hidden_parts(text, module)) parts.push_back(part);
  }
  for (const Span part : parts) {
    // The preprocessor removes the part, with any directives in it, and keeps the lines.
    text.insert_before(part.first, "`ifdef LCDBENCH_TRANSLATE_OFF");
    text.insert_after(part.end, "`endif");
  }
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text.is_any(at, {kOffMark, kOnMark, kDefineMark})) text.replace(at, "");
  }
  return parts.empty() ? source : text.edited();
}

}  // namespace lcdbench
