// Follows a VHDL subtype indication through the sources' declarations, to its elements and fields.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "vhdl/source/source_file.hpp"

namespace lcdbench::vhdl {

/// A subtype indication, such as `unsigned(7 downto 0)`, where it stands.
struct TypeText {
  const Tokens* tokens = nullptr;
  Span span;

  std::string spelling() const { return tokens->spelling(span); }
};

struct TypeShape {
  enum class Kind { kUnknown, kLogic, kScalar, kArray, kRecord };

  Kind kind = Kind::kUnknown;
  std::string name;            ///< Of the base type.
  bool two_values = false;     ///< A scalar of one bit.
  std::size_t dimensions = 1;  ///< Of an array.
  bool constrained = false;    ///< An array's bounds are given.
  bool sliceable = false;      ///< Its base type has no bounds, so a slice is of that type too.
  std::optional<long> length;  ///< If those are plain numbers.
  TypeText element;            ///< Of an array.
  std::vector<std::pair<std::string, TypeText>> fields;

  bool is_composite() const { return kind == Kind::kArray || kind == Kind::kRecord; }
};

/// How many values `7 downto 0` has; none unless both bounds are numbers.
std::optional<long> length_of(const Tokens& tokens, Span range);

class Types {
 public:
  explicit Types(const Files& files);

  TypeShape shape_of(TypeText type) const { return shape_of(type, 0); }

 private:
  struct Declaration {
    const Tokens* tokens;
    std::size_t name;
  };

  TypeShape shape_of(TypeText type, int depth) const;
  TypeShape defined_shape(const Declaration& declaration, int depth) const;
  const Declaration* declaration_of(const Tokens& tokens, std::size_t name) const;

  std::multimap<std::string, Declaration> declarations_;
};

}  // namespace lcdbench::vhdl
