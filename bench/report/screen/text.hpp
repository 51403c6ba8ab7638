// The screen in text, for the terminal and Markdown.
#pragma once

#include <string>
#include <vector>

#include "lcdbench/report.hpp"
#include "spec/module.hpp"

namespace lcdbench {

/// How many columns of a terminal the text takes.
int columns_of(std::string_view text);

/// The screen in a frame, all lines equally wide: a character module's text, or a graphic module's
/// dots in Braille.
std::vector<std::string> framed_screen(const Screen& screen, const Module& module);
/// What the frame does not show: a graphic module's lines of text, and what its shading means.
std::vector<std::string> screen_captions(const Screen& screen, const Module& module);

}  // namespace lcdbench
