// What the rewriting steps share that give a variable shadows.
#pragma once

#include <fmt/core.h>

#include "verilog/outline/outline.hpp"
#include "verilog/text.hpp"

namespace lcdbench {

inline std::string shadow_of(const std::string& name, std::string_view role) {
  return escaped(fmt::format("lcdbench_{}_{}", role, name));
}

/// Verilator lets a module declare its variables last, so these may stand before `endmodule`.
inline std::string shadow_declarations(const std::string& name,
                                       std::initializer_list<std::string_view> roles,
                                       const std::string& more = {}) {
  std::string items = R"(`begin_keywords "1800-2017" /*verilator tracing_off*/ )";
  for (const std::string_view role : roles) {
    items += fmt::format("var type({}) {}; ", escaped(name), shadow_of(name, role));
  }
  return items + more + " /*verilator tracing_on*/ `end_keywords";
}

inline bool mentions_at(const VerilogText& text, std::size_t at, const std::string& name) {
  return text.is_word(at) && text.name(at) == name && !text.is_any(at - 1, {".", "::"});
}

inline bool mentions(const VerilogText& text, Span span, const std::string& name) {
  for (std::size_t at = span.first; at < span.end; ++at) {
    if (mentions_at(text, at, name)) return true;
  }
  return false;
}

/// Whether the block declares a variable of its own by that name.
inline bool redeclares(const VerilogText& text, Span span, const std::string& name) {
  for (std::size_t at = span.first; at < span.end; ++at) {
    if (!text.is_any(at, {"reg", "integer", "logic", "int", "bit", "byte", "input", "output"})) {
      continue;
    }
    for (++at; at < span.end && !text.is_any(at, {";", "=", "(", ")"});) {
      if (mentions_at(text, at, name)) return true;
      at = text.after_brackets(at);
    }
  }
  return false;
}

inline const std::set<std::string>& vectors_of(const VectorNames& vectors,
                                               const ModuleSpan& module) {
  static const std::set<std::string> none;
  const auto found = vectors.find(module.name);
  return found == vectors.end() ? none : found->second;
}

}  // namespace lcdbench
