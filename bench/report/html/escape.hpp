// Escaping for report.html and its diagrams.
#pragma once

#include <string>
#include <string_view>

#include "base/encoding.hpp"
#include "base/text.hpp"

namespace lcdbench {

/// Text that stays text in an element or an attribute of HTML or SVG.
inline std::string html_text(std::string_view raw) {
  std::string text;
  for (const char c : printable(raw)) {
    const bool special = std::string_view("&<>\"'").find(c) != std::string_view::npos;
    text += special ? "&#" + std::to_string(c) + ";" : std::string(1, c);
  }
  return text;
}

}  // namespace lcdbench
