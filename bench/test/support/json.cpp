#include "support/json.hpp"

#include <nlohmann/json.hpp>

namespace lcdbench::test {
namespace {

const nlohmann::json& as_json(const std::shared_ptr<const void>& value) {
  return *static_cast<const nlohmann::json*>(value.get());
}

}  // namespace

Json Json::parse(const std::string& text) {
  Json root;
  root.value_ = std::make_shared<const nlohmann::json>(nlohmann::json::parse(text));
  return root;
}

bool Json::has(const std::string& key) const { return as_json(value_).contains(key); }

Json Json::operator[](const std::string& key) const {
  Json member;
  member.value_ = {value_, &as_json(value_).at(key)};
  return member;
}

std::vector<std::string> Json::keys() const {
  std::vector<std::string> names;
  for (const auto& item : as_json(value_).items()) names.push_back(item.key());
  return names;
}

std::vector<Json> Json::items() const {
  std::vector<Json> elements;
  for (const nlohmann::json& item : as_json(value_)) {
    elements.emplace_back().value_ = {value_, &item};
  }
  return elements;
}

std::vector<std::string> Json::strings() const {
  return as_json(value_).get<std::vector<std::string>>();
}
std::string Json::string() const { return as_json(value_).get<std::string>(); }
std::int64_t Json::integer() const { return as_json(value_).get<std::int64_t>(); }
double Json::number() const { return as_json(value_).get<double>(); }
bool Json::boolean() const { return as_json(value_).get<bool>(); }

}  // namespace lcdbench::test
