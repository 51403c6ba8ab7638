#include "vhdl/constants/types.hpp"

#include <cstdlib>

namespace lcdbench::vhdl {
namespace {

constexpr int kMostSubtypes = 16;

TypeShape standard_shape(const std::string& name) {
  static const Tokens elements("std_logic character integer boolean");
  const auto array_of = [&](std::size_t element) {
    TypeShape shape{TypeShape::Kind::kArray, name};
    shape.sliceable = true;
    shape.element = {&elements, {element, element + 1}};
    return shape;
  };
  if (is_bit_vector(name) || name == "ufixed" || name == "sfixed") return array_of(0);
  if (name == "string") return array_of(1);
  if (name == "integer_vector") return array_of(2);
  if (name == "boolean_vector") return array_of(3);
  if (name == "std_logic" || name == "std_ulogic" || name == "bit")
    return {TypeShape::Kind::kLogic};
  if (name == "boolean" || name == "character") {
    return {TypeShape::Kind::kScalar, name, name == "boolean"};
  }
  if (name == "integer" || name == "natural" || name == "positive") {
    return {TypeShape::Kind::kScalar, "integer"};
  }
  return {};
}

std::size_t items_in(const Tokens& tokens, std::size_t open) {
  std::size_t count = 1;
  for (std::size_t at = open; tokens[at = tokens.find(at + 1, ",")] == ",";) ++count;
  return count;
}

TypeShape array_at(const Tokens& tokens, std::size_t open) {
  const std::size_t close = tokens.find(open + 1, ")");
  TypeShape shape{TypeShape::Kind::kArray};
  shape.dimensions = items_in(tokens, open);
  shape.constrained = tokens[close - 1] != ">";
  shape.sliceable = !shape.constrained;
  shape.length = length_of(tokens, {open + 1, close});
  shape.element = {&tokens, {close + 2, tokens.find(close + 1, ";")}};
  return shape;
}

TypeShape record_at(const Tokens& tokens, std::size_t at) {
  TypeShape shape{TypeShape::Kind::kRecord};
  while (tokens.is_name(at) && tokens[at] != "end") {
    const std::size_t colon = tokens.find(at, ":");
    const std::size_t end = tokens.find(colon, ";");
    for (; at < colon; at += 2)
      shape.fields.emplace_back(tokens[at], TypeText{&tokens, {colon + 1, end}});
    at = end + 1;
  }
  return shape;
}

}  // namespace

std::optional<long> length_of(const Tokens& tokens, Span range) {
  constexpr std::size_t kMostDigits = 9;
  const auto is_number = [&](const std::string& word) {
    return word.size() <= kMostDigits && word.find_first_not_of("0123456789") == std::string::npos;
  };
  const std::string& left = tokens[range.first];
  const std::string& right = tokens[range.first + 2];
  if (range.last != range.first + 3 || !is_number(left) || !is_number(right)) return std::nullopt;
  return std::labs(std::strtol(left.c_str(), nullptr, 10) -
                   std::strtol(right.c_str(), nullptr, 10)) +
         1;
}

Types::Types(const Files& files) {
  for (const File& file : files) {
    const Tokens& tokens = file.tokens;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      if ((tokens[i] != "type" && tokens[i] != "subtype") || tokens[i + 2] != "is") continue;
      declarations_.insert({tokens[i + 1], {&tokens, i + 1}});
    }
  }
}

// The nearest one before the name in its own file, or else any other file's.
const Types::Declaration* Types::declaration_of(const Tokens& tokens, std::size_t name) const {
  const Declaration* found = nullptr;
  for (auto [at, end] = declarations_.equal_range(tokens[name]); at != end; ++at) {
    const Declaration& next = at->second;
    if (next.tokens == &tokens ? next.name < name : found == nullptr) found = &next;
  }
  return found;
}

TypeShape Types::shape_of(TypeText type, int depth) const {
  const Tokens& tokens = *type.tokens;
  std::size_t name = type.span.first;
  while (tokens[name + 1] == ".") name += 2;
  const Declaration* declaration = depth < kMostSubtypes ? declaration_of(tokens, name) : nullptr;
  TypeShape shape =
      declaration != nullptr ? defined_shape(*declaration, depth) : standard_shape(tokens[name]);
  if (name + 1 >= type.span.last) return shape;
  if (tokens[name + 1] == "(") {
    shape.constrained = true;
    shape.length = length_of(tokens, {name + 2, tokens.find(name + 2, ")")});
  } else if (tokens[name + 1] == "range") {
    shape.two_values = length_of(tokens, {name + 2, type.span.last}) == 2;
  }
  return shape;
}

TypeShape Types::defined_shape(const Declaration& declaration, int depth) const {
  const Tokens& tokens = *declaration.tokens;
  const std::size_t first = declaration.name + 2;
  if (tokens[declaration.name - 1] == "subtype") {
    return shape_of({&tokens, {first, tokens.find(first, ";")}}, depth + 1);
  }
  TypeShape shape;
  if (tokens[first] == "array") shape = array_at(tokens, first + 1);
  if (tokens[first] == "record") shape = record_at(tokens, first + 1);
  if (tokens[first] == "range") shape.kind = TypeShape::Kind::kScalar;
  if (tokens[first] == "(") shape = {TypeShape::Kind::kScalar, "", items_in(tokens, first) <= 2};
  shape.name = tokens[declaration.name];
  return shape;
}

}  // namespace lcdbench::vhdl
