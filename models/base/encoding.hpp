// Bytes to UTF-8 text, and back.
#pragma once

#include <string>
#include <string_view>

namespace lcdbench {

void append_utf8(std::string& text, char32_t code_point);
/// Decodes UTF-8. A byte that is not part of a valid sequence is read as Latin-1.
std::u32string decode_utf8(std::string_view text);
/// Valid UTF-8 in which control characters are spelt out, as `\x1b`, so that they stay text.
std::string printable(std::string_view text);

/// Text as people save it (a byte-order mark, UTF-16, Latin-1, CRLF or CR), as UTF-8 with LF.
std::string normalise_text(std::string_view bytes);

}  // namespace lcdbench
