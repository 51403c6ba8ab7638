#include "base/toml.hpp"

#include <toml++/toml.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "base/units.hpp"

namespace lcdbench {
namespace {

const toml::node& as_node(const void* node) { return *static_cast<const toml::node*>(node); }

}  // namespace

struct Toml::Document {
  std::string name;
  toml::table root;
};

Toml::Toml(std::shared_ptr<const Document> document, const void* node, std::string key)
    : document_(std::move(document)), node_(node), key_(std::move(key)) {}

Toml Toml::parse(std::string_view bytes, std::string name) {
  auto document = std::make_shared<Document>();
  document->name = std::move(name);
  try {
    document->root = toml::parse(normalise_text(bytes));
  } catch (const toml::parse_error& error) {
    fail("{}:{}: not valid TOML: {}", document->name, error.source().begin.line,
         error.description());
  }
  const toml::node* root = &document->root;
  return {document, root, "the file"};
}

bool Toml::is_table() const { return as_node(node_).is_table(); }
bool Toml::is_array() const { return as_node(node_).is_array(); }
bool Toml::is_string() const { return as_node(node_).is_string(); }
bool Toml::is_integer() const { return as_node(node_).is_integer(); }
bool Toml::is_boolean() const { return as_node(node_).is_boolean(); }

std::string Toml::string() const {
  if (!is_string()) expected("text in quotes");
  return as_node(node_).as_string()->get();
}

std::string Toml::scalar_text() const {
  if (is_integer()) return std::to_string(as_node(node_).as_integer()->get());
  if (is_boolean()) return boolean() ? "true" : "false";
  return as_node(node_).is_floating_point() ? fmt::format("{}", number()) : string();
}

std::int64_t Toml::integer(std::int64_t least, std::int64_t most) const {
  const auto* value = as_node(node_).as_integer();
  if (value == nullptr || value->get() < least || value->get() > most) {
    expected(fmt::format("a whole number from {} to {}", least, most));
  }
  return value->get();
}

double Toml::number() const {
  const std::optional<double> value = as_node(node_).value<double>();
  if (!value || !std::isfinite(*value)) expected("a number");
  return *value;
}

bool Toml::boolean() const {
  if (!is_boolean()) expected("true or false");
  return as_node(node_).as_boolean()->get();
}

Time Toml::time() const {
  if (!is_string()) expected("a time with its unit, in quotes, like \"450 ns\"");
  return blaming([&] { return parse_time(string()); });
}

Frequency Toml::frequency() const {
  if (!is_string()) expected("a frequency with its unit, in quotes, like \"250 kHz\"");
  return blaming([&] { return parse_frequency(string()); });
}

std::vector<Toml> Toml::items() const {
  if (!is_array()) return {*this};
  std::vector<Toml> result;
  for (const toml::node& item : *as_node(node_).as_array()) {
    result.push_back({document_, &item, key_});
  }
  return result;
}

std::vector<std::string> Toml::keys() const {
  if (!is_table()) expected("a table");
  std::vector<std::pair<toml::source_position, std::string>> placed;
  for (const auto& [key, value] : *as_node(node_).as_table()) {
    placed.emplace_back(key.source().begin, key.str());
  }
  std::sort(placed.begin(), placed.end());
  std::vector<std::string> result;
  result.reserve(placed.size());
  for (auto& entry : placed) result.push_back(std::move(entry.second));
  return result;
}

std::optional<Toml> Toml::find(std::string_view key) const {
  if (!is_table()) expected("a table");
  const toml::node* value = as_node(node_).as_table()->get(key);
  if (value == nullptr) return std::nullopt;
  return Toml(document_, value, fmt::format("'{}'", key));
}

Toml Toml::operator[](std::string_view key) const {
  std::optional<Toml> value = find(key);
  if (!value) reject(fmt::format("{} lacks the key '{}'", key_, key));
  return *value;
}

void Toml::allow_only(const std::vector<std::string>& known) const {
  for (const std::string& key : keys()) {
    if (std::find(known.begin(), known.end(), key) == known.end()) {
      (*this)[key].reject(fmt::format("unknown key '{}'. {}", key, suggest(key, known)));
    }
  }
}

int Toml::format_version(int newest) const {
  const std::optional<Toml> format = find("format");
  const int version = format ? static_cast<int>(format->integer(1, 1'000'000)) : 1;
  if (version > newest) {
    format->reject(fmt::format("format {} is newer than this lcdbench, which reads up to {}",
                               version, newest));
  }
  return version;
}

std::string Toml::place() const {
  return fmt::format("{}:{}", document_->name, std::max(1U, as_node(node_).source().begin.line));
}

void Toml::reject(std::string_view why) const { fail("{}: {}", place(), why); }

void Toml::expected(std::string_view what) const {
  reject(fmt::format("{} must be {}", key_, what));
}

}  // namespace lcdbench
