// Verilator's XML netlist, with its modules and types looked up.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace lcdbench {

class XmlNetlist {
 public:
  struct Range {
    int left = 0;
    int right = 0;

    int width() const { return (left > right ? left - right : right - left) + 1; }
  };

  explicit XmlNetlist(const std::filesystem::path& file);

  pugi::xml_node top() const { return top_; }
  /// The module that an `instance` node names; empty for an interface.
  pugi::xml_node module_of(pugi::xml_node instance) const;
  /// The variable of `module` that an instance's `port` node connects.
  static pugi::xml_node port_variable(pugi::xml_node module, pugi::xml_node port);
  /// The bits of a node's type; none for memories, strings and reals.
  std::optional<Range> range_of(pugi::xml_node node) const;
  /// Whether a variable is an unpacked array of plain bits, with one dimension.
  bool is_memory(pugi::xml_node variable) const;

 private:
  std::optional<Range> range_of_type(std::string_view id) const;

  pugi::xml_document document_;
  pugi::xml_node top_;
  std::map<std::string_view, pugi::xml_node> modules_;
  std::map<std::string_view, pugi::xml_node> types_;
};

inline bool is_tag(pugi::xml_node node, std::string_view tag) { return node.name() == tag; }
inline std::string name_of(pugi::xml_node node) { return node.attribute("name").value(); }
/// The value of a `const` node such as `32'sh1f`, if it is a plain number.
std::optional<long long> constant_of(pugi::xml_node node);

inline bool is_assignment(pugi::xml_node node) {
  return is_tag(node, "assigndly") || is_tag(node, "assign") || is_tag(node, "contassign");
}
/// The `posedge` and `negedge` items that a block or an event control waits for.
std::vector<pugi::xml_node> edges_of(pugi::xml_node node);

}  // namespace lcdbench
