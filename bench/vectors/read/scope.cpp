#include "vectors/read/scope.hpp"

#include <cctype>

#include "base/error.hpp"
#include "base/text.hpp"

namespace lcdbench::vectors {

std::optional<Toml> Scope::find(std::string_view key) const {
  for (const Toml& layer : layers_) {
    if (std::optional<Toml> value = layer.find(key)) return value;
  }
  return std::nullopt;
}

std::optional<Toml> Scope::find(std::string_view table, std::string_view key) const {
  for (const Toml& layer : layers_) {
    const std::optional<Toml> holder = layer.find(table);
    if (std::optional<Toml> value = holder ? holder->find(key) : std::nullopt) return value;
  }
  return std::nullopt;
}

Time Scope::time(const Toml& value) const {
  const std::string name = value.is_string() ? value.string() : "";
  if (name.empty() || std::isalpha(static_cast<unsigned char>(name[0])) == 0) return value.time();
  if (const std::optional<Toml> figure = find("figures", name)) {
    used_->insert(name);
    return figure->time() + (name == moved_figure_ ? moved_by_ : Time{});
  }
  std::vector<std::string> names;
  for (const Toml& layer : layers_) {
    const std::optional<Toml> figures = layer.find("figures");
    for (const std::string& key : figures ? figures->keys() : std::vector<std::string>()) {
      names.push_back(key);
    }
  }
  value.reject(fmt::format("'{}' is neither a time nor a figure. {}", name, suggest(name, names)));
}

Time Scope::duration(const Toml& value) const {
  const Time span = time(value);
  if (span < Time{}) value.reject(fmt::format("the time {} must not be negative", to_string(span)));
  return span;
}

Scope Scope::moved(const std::string& figure, Time by) const {
  Scope scope = *this;
  scope.moved_figure_ = figure;
  scope.moved_by_ = by;
  return scope;
}

}  // namespace lcdbench::vectors
