// The settings and figures that a vector sees: its own, then its case's, then its file's.
#pragma once

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "base/toml.hpp"

namespace lcdbench::vectors {

class Scope {
 public:
  /// `layers` come innermost first. `used` collects the names of the figures that are looked up.
  Scope(std::vector<Toml> layers, std::set<std::string>& used)
      : layers_(std::move(layers)), used_(&used) {}

  std::optional<Toml> find(std::string_view key) const;
  /// A key of a table such as `bus`; each key is inherited on its own.
  std::optional<Toml> find(std::string_view table, std::string_view key) const;

  /// A time with its unit, or the name of a figure.
  Time time(const Toml& value) const;
  /// Like time(), but not negative.
  Time duration(const Toml& value) const;
  /// The same scope, with one figure moved.
  Scope moved(const std::string& figure, Time by) const;

 private:
  std::vector<Toml> layers_;
  std::set<std::string>* used_;
  std::string moved_figure_;
  Time moved_by_;
};

}  // namespace lcdbench::vectors
