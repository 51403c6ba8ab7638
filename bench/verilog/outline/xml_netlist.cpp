#include "verilog/outline/xml_netlist.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/numbers.hpp"

namespace lcdbench {

XmlNetlist::XmlNetlist(const std::filesystem::path& file) {
  const pugi::xml_parse_result result = document_.load_file(file.c_str());
  if (!result) fail("cannot read Verilator's outline of the design: {}", result.description());
  const pugi::xml_node netlist = document_.child("verilator_xml").child("netlist");
  for (const pugi::xml_node module : netlist.children("module")) {
    modules_[module.attribute("name").value()] = module;
    if (module.attribute("topModule").as_bool()) top_ = module;
  }
  for (const pugi::xml_node type : netlist.child("typetable").children()) {
    types_[type.attribute("id").value()] = type;
  }
}

pugi::xml_node XmlNetlist::module_of(pugi::xml_node instance) const {
  const auto found = modules_.find(instance.attribute("defName").value());
  return found == modules_.end() ? pugi::xml_node() : found->second;
}

pugi::xml_node XmlNetlist::port_variable(pugi::xml_node module, pugi::xml_node port) {
  const pugi::xml_node named = module.find_child_by_attribute("var", "name", name_of(port).c_str());
  if (!named.empty()) return named;
  return module.find_child_by_attribute("var", "pinIndex", port.attribute("portIndex").value());
}

std::optional<XmlNetlist::Range> XmlNetlist::range_of(pugi::xml_node node) const {
  return range_of_type(node.attribute("dtype_id").value());
}

bool XmlNetlist::is_memory(pugi::xml_node variable) const {
  const auto type = types_.find(variable.attribute("dtype_id").value());
  return type != types_.end() && is_tag(type->second, "unpackarraydtype") &&
         range_of_type(type->second.attribute("sub_dtype_id").value());
}

std::optional<XmlNetlist::Range> XmlNetlist::range_of_type(std::string_view id) const {
  const auto found = types_.find(id);
  if (found == types_.end()) return std::nullopt;
  const pugi::xml_node type = found->second;
  const auto inner = [this](pugi::xml_node node) {
    return range_of_type(node.attribute("sub_dtype_id").value());
  };
  if (is_tag(type, "basicdtype")) {
    const std::string name = name_of(type);
    if (name != "logic" && name != "bit" && !type.attribute("left")) return std::nullopt;
    return Range{type.attribute("left").as_int(), type.attribute("right").as_int()};
  }
  if (is_tag(type, "refdtype") || is_tag(type, "enumdtype")) return inner(type);
  int width = 0;
  if (is_tag(type, "packarraydtype")) {
    const auto bound = [](pugi::xml_node node) {
      return static_cast<int>(constant_of(node).value_or(0));
    };
    const pugi::xml_node range = type.child("range");
    width = Range{bound(range.first_child()), bound(range.last_child())}.width() *
            inner(type).value_or(Range{}).width();
  }
  for (const pugi::xml_node member : type.children("memberdtype")) {
    const std::optional<Range> bits = inner(member);
    if (!bits) return std::nullopt;
    width = is_tag(type, "uniondtype") ? std::max(width, bits->width()) : width + bits->width();
  }
  return width > 0 ? std::optional(Range{width - 1, 0}) : std::nullopt;
}

std::optional<long long> constant_of(pugi::xml_node node) {
  const std::string_view text = node.attribute("name").value();
  const std::size_t mark = text.find('h');
  if (!is_tag(node, "const") || mark == std::string_view::npos) return std::nullopt;
  return whole_number<long long>(text.substr(mark + 1), 16);
}

std::vector<pugi::xml_node> edges_of(pugi::xml_node node) {
  std::vector<pugi::xml_node> edges;
  for (const pugi::xml_node item : node.child("sentree").children()) {
    const std::string_view edge = item.attribute("edgeType").value();
    if (edge == "POS" || edge == "NEG" || edge == "BOTH") edges.push_back(item);
  }
  return edges;
}

}  // namespace lcdbench
