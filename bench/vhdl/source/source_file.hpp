// One of the user's files, read and skimmed.
#pragma once

#include "vhdl/source/outline.hpp"

namespace lcdbench::vhdl {

struct SourceText {
  std::string name;  ///< What messages call it.
  std::string library;
  std::string text;
};

struct File {
  explicit File(const SourceText& source);

  std::string name;
  std::string library;
  Tokens tokens;
  Outline outline;
};
using Files = std::vector<File>;

/// The name of the type that a subtype indication leads to, through any of the files' subtypes.
std::string base_type(const Files& files, const Tokens& tokens, Span type);

bool is_bit_vector(const std::string& type);

/// The ports of an architecture's entity, each with the tokens of the file that declares it.
std::vector<std::pair<const Tokens*, const Interface*>> ports_of(const Architecture& body,
                                                                 const File& file,
                                                                 const Files& all);

}  // namespace lcdbench::vhdl
