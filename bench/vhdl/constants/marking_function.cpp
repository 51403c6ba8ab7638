#include "vhdl/constants/marking_function.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "vhdl/templates.hpp"

namespace lcdbench::vhdl {
namespace {

constexpr int kNarrowestLost = 64;

/// GHDL puts an array's rightmost element lowest, and a record's first field.
class MarkWriter {
 public:
  MarkWriter(const Types& types, int bit) : types_(types), bit_(bit) {}

  /// What the statements need declared.
  const std::string& subtypes() const { return subtypes_; }

  /// `bounds` is a name that has the bounds of `part`.
  std::string statements(const std::string& part, const std::string& bounds,
                         const TypeShape& shape) {
    if (++parts_ > kMostParts) return "";
    switch (shape.kind) {
      case TypeShape::Kind::kLogic:
        return one_bit(part + " := '1';");
      case TypeShape::Kind::kScalar:
        return shape.two_values ? one_bit(set_if_blank(part, shape, 1)) : wider(part, shape);
      case TypeShape::Kind::kArray:
        return each_element(part, bounds, shape);
      case TypeShape::Kind::kRecord:
        return each_field(part, shape);
      default:
        return "";
    }
  }

 private:
  static constexpr int kMostParts = 64;  // Also ends a type that holds itself.

  static std::string set_if_blank(const std::string& part, const TypeShape& shape, int position) {
    return fmt::format("if {1}'pos({0}) = 0 then {0} := {1}'val({2}); end if;", part, shape.name,
                       position);
  }

  std::string one_bit(const std::string& setting) const {
    return fmt::format("if lcdbench_bits = {} then {} end if; lcdbench_bits := lcdbench_bits + 1; ",
                       bit_, setting);
  }

  std::string wider(const std::string& part, const TypeShape& shape) const {
    return fmt::format("if lcdbench_bits <= {} then {} end if; lcdbench_bits := 2; ", bit_,
                       set_if_blank(part, shape, 1 << bit_));
  }

  // GHDL cannot take the range of a field of an element, so that comes from a subtype.
  std::string inner_statements(const std::string& part, TypeText type) {
    const TypeShape shape = types_.shape_of(type);
    if (shape.kind != TypeShape::Kind::kArray || !contains(part, ")."))
      return statements(part, part, shape);
    const std::string subtype = fmt::format("lcdbench_part_{}", parts_);
    subtypes_ += fmt::format("subtype {} is {}; ", subtype, type.spelling());
    return statements(part, subtype, shape);
  }

  std::string each_element(const std::string& part, const std::string& bounds,
                           const TypeShape& shape) {
    std::string opening;
    std::string closing;
    std::vector<std::string> indices;
    for (std::size_t dimension = 1; dimension <= shape.dimensions; ++dimension) {
      indices.push_back(fmt::format("lcdbench_{}_{}", parts_, dimension));
      opening +=
          fmt::format("for {} in {}'reverse_range({}) loop ", indices.back(), bounds, dimension);
      closing += "exit when lcdbench_bits > 1; end loop; ";
    }
    const std::string inner =
        inner_statements(fmt::format("{}({})", part, join(indices, ", ")), shape.element);
    return inner.empty() ? "" : opening + inner + closing;
  }

  // Two fields have at least two bits.
  std::string each_field(const std::string& part, const TypeShape& shape) {
    std::string text;
    for (std::size_t i = 0; i < std::min<std::size_t>(shape.fields.size(), 2); ++i) {
      const auto& [name, type] = shape.fields[i];
      text += inner_statements(part + "." + name, type);
    }
    return text;
  }

  const Types& types_;
  int bit_;
  int parts_ = 0;
  std::string subtypes_;
};

}  // namespace

std::string marking_function(const Types& types, const std::string& name, const std::string& type,
                             const TypeShape& shape, int bit) {
  const bool array = shape.kind == TypeShape::Kind::kArray;
  const bool vector = array && shape.dimensions == 1 &&
                      types.shape_of(shape.element).kind == TypeShape::Kind::kLogic;
  if (!shape.is_composite() || (vector && shape.length.value_or(kNarrowestLost) < kNarrowestLost)) {
    return "";
  }
  MarkWriter writer(types, bit);
  std::string statements = writer.statements("lcdbench_value", "lcdbench_value", shape);
  if (statements.empty()) return "";
  if (vector) {
    statements =
        fmt::format("if lcdbench_value'length >= {} then {} end if;", kNarrowestLost, statements);
  }
  std::vector<std::string> ranges;
  for (std::size_t i = 1; array && !shape.constrained && i <= shape.dimensions; ++i) {
    ranges.push_back(fmt::format("lcdbench_given'range({})", i));
  }
  const Tokens text(fill_template(vhdl_templates().at("mark.vhd"),
                                  {{"NAME", name},
                                   {"TYPE", type},
                                   {"BOUNDS", ranges.empty() ? "" : "(" + join(ranges, ", ") + ")"},
                                   {"SUBTYPES", writer.subtypes()},
                                   {"STATEMENTS", statements}}));
  return text.spelling({0, text.size()});
}

std::string marking_package() {
  std::string header;
  std::string body;
  const auto declare = [&](const std::string& type) {
    std::string head = fmt::format("function mark (value : {0}; place : natural) return {0}", type);
    header += head + ";\n";
    return head;
  };
  for (const std::string type :
       {"std_logic_vector", "bit_vector", "ieee.numeric_std.unsigned", "ieee.numeric_std.signed",
        "ieee.std_logic_arith.unsigned", "ieee.std_logic_arith.signed", "string"}) {
    const bool text = type == "string";
    body +=
        declare(type) +
        fill_template(vhdl_templates().at("mark_operand.vhd"),
                      {{"TYPE", type}, {"WORD", text ? "4" : "32"}, {"ONE", text ? "soh" : "'1'"}});
  }
  for (const std::string type : {"integer", "boolean", "character", "std_ulogic", "bit"}) {
    body += declare(type) + " is begin return value; end function;\n";
  }
  return fmt::format(
      "library ieee; use ieee.std_logic_1164.all;\n"
      "package lcdbench_marks is\n{}end;\npackage body lcdbench_marks is\n{}end;\n",
      header, body);
}

}  // namespace lcdbench::vhdl
