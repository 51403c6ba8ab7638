#include "report/text/junit.hpp"

#include <algorithm>
#include <array>
#include <pugixml.hpp>

#include "base/encoding.hpp"
#include "base/text.hpp"

namespace lcdbench {
namespace {

/// XML 1.0 cannot hold control characters, not even as references.
std::string xml_lines(const std::string& text) {
  std::vector<std::string> lines = split(text, '\n');
  for (std::string& line : lines) line = printable(line);
  return join(lines, "\n");
}

void set_attribute(pugi::xml_node node, const char* name, const std::string& value) {
  node.append_attribute(name) = printable(value).c_str();
}

void add_to_counts(pugi::xml_node node, const std::vector<JunitCase>& cases) {
  const auto add = [&](const char* name, std::size_t count) {
    pugi::xml_attribute total = node.attribute(name);
    if (total.empty()) total = node.append_attribute(name);
    total = total.as_ullong() + count;
  };
  const auto count = [&](JunitCase::Result result) {
    return std::count_if(cases.begin(), cases.end(),
                         [&](const JunitCase& item) { return item.result == result; });
  };
  add("tests", cases.size());
  add("failures", count(JunitCase::Result::failed));
  add("errors", count(JunitCase::Result::error));
  // Jenkins's schema has no such attribute on the root.
  if (node.parent() != node.root()) add("skipped", count(JunitCase::Result::skipped));
}

void add_case(pugi::xml_node suite, const std::string& class_name, const JunitCase& item) {
  constexpr std::array<const char*, 4> kElements = {"system-out", "failure", "skipped", "error"};
  pugi::xml_node node = suite.append_child("testcase");
  set_attribute(node, "classname", class_name);
  set_attribute(node, "name", item.name);
  const bool passed = item.result == JunitCase::Result::passed;
  if (passed && item.details.empty()) return;
  pugi::xml_node result = node.append_child(kElements.at(static_cast<std::size_t>(item.result)));
  if (!passed) set_attribute(result, "message", item.message);
  // GitLab shows the element's text, and not its message.
  result.text() = xml_lines(item.details.empty() ? item.message : item.details).c_str();
}

struct XmlText : pugi::xml_writer {
  std::string text;
  void write(const void* bytes, std::size_t size) override {
    text.append(static_cast<const char*>(bytes), size);
  }
};

}  // namespace

std::string junit_xml(const std::vector<JunitSuite>& suites) {
  pugi::xml_document document;
  pugi::xml_node declaration = document.append_child(pugi::node_declaration);
  set_attribute(declaration, "version", "1.0");
  set_attribute(declaration, "encoding", "UTF-8");
  pugi::xml_node root = document.append_child("testsuites");
  set_attribute(root, "name", "lcdbench");
  for (const JunitSuite& suite : suites) {
    pugi::xml_node node = root.append_child("testsuite");
    set_attribute(node, "name", suite.name);
    add_to_counts(node, suite.cases);
    add_to_counts(root, suite.cases);
    set_attribute(node, "time", "0");  // Required by Jenkins's schema; a true one would vary.
    if (!suite.properties.empty()) node.append_child("properties");
    for (const auto& [name, value] : suite.properties) {
      const pugi::xml_node property = node.child("properties").append_child("property");
      set_attribute(property, "name", name);
      set_attribute(property, "value", value);
    }
    for (const JunitCase& item : suite.cases) add_case(node, suite.name, item);
  }
  XmlText xml;
  document.save(xml, "  ");
  return xml.text;
}

}  // namespace lcdbench
