#include "vhdl/source/source_file.hpp"

#include "base/text.hpp"

namespace lcdbench::vhdl {

File::File(const SourceText& source)
    : name(source.name),
      library(to_lower(source.library)),
      tokens(source.text),
      outline(outline_of(tokens)) {}

std::string base_type(const Files& files, const Tokens& tokens, Span type) {
  const auto last_name = [](const Tokens& in, std::size_t at) {
    while (in[at + 1] == ".") at += 2;
    return in[at];
  };
  std::string name = last_name(tokens, type.first);
  constexpr int kLongestChain = 8;
  for (int step = 0; step < kLongestChain; ++step) {
    for (const File& file : files) {
      const auto subtype = file.outline.subtypes.find(name);
      if (subtype != file.outline.subtypes.end()) {
        name = last_name(file.tokens, subtype->second.first);
      }
    }
  }
  return name;
}

bool is_bit_vector(const std::string& type) {
  return type == "std_logic_vector" || type == "std_ulogic_vector" || type == "bit_vector" ||
         type == "unsigned" || type == "signed";
}

std::vector<std::pair<const Tokens*, const Interface*>> ports_of(const Architecture& body,
                                                                 const File& file,
                                                                 const Files& all) {
  std::vector<std::pair<const Tokens*, const Interface*>> ports;
  for (const File& other : all) {
    for (const Header& entity : other.outline.entities) {
      if (other.tokens[entity.name] != body.entity || other.library != file.library) continue;
      if (&other != &file && file.outline.names.count(body.entity) != 0) continue;
      ports.clear();
      for (const Interface& port : entity.ports) ports.emplace_back(&other.tokens, &port);
    }
  }
  return ports;
}

}  // namespace lcdbench::vhdl
