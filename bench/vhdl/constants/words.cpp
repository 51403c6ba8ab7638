#include "vhdl/constants/words.hpp"

namespace lcdbench::vhdl {

std::set<std::string> object_names(const File& file, const Files& all, bool variables) {
  std::set<std::string> names;
  for (const Object& object : file.outline.objects) {
    if (object.kind != Object::Kind::kSignal && !variables) continue;
    for (const std::size_t name : object.declaration.names) names.insert(file.tokens[name]);
  }
  for (const Architecture& body : file.outline.architectures) {
    for (const auto& [tokens, port] : ports_of(body, file, all)) {
      for (const std::size_t name : port->names) names.insert((*tokens)[name]);
    }
  }
  return names;
}

bool reads_any(const Tokens& tokens, Span expression, const std::set<std::string>& objects) {
  for (std::size_t i = expression.first; i < expression.last; ++i) {
    if (objects.count(tokens[i]) == 0 || is_base(tokens, i)) continue;
    if (tokens[i - 1] != "." && tokens[i + 1] != "'" && tokens[i + 1] != "=>") return true;
  }
  return false;
}

bool is_plainly_blank(const Tokens& tokens, Span expression) {
  static const std::set<std::string> glue = {"(", ")", ",", "=>", "&", "others"};
  for (std::size_t i = expression.first; i < expression.last; ++i) {
    if (glue.count(tokens[i]) != 0 || is_base(tokens, i) || tokens[i + 1] == "=>") continue;
    if (!is_blank(tokens[i])) return false;
  }
  return true;
}

}  // namespace lcdbench::vhdl
