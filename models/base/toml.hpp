// Strict reading of TOML files: every mistake is reported with its file and line.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "lcdbench/time.hpp"

namespace lcdbench {

/// A value in a TOML document. Asking for the wrong type throws an Error with its place.
class Toml {
 public:
  /// The root table of `bytes`, in any common encoding. `name` is the file's name in messages.
  static Toml parse(std::string_view bytes, std::string name);

  bool is_table() const;
  bool is_array() const;
  bool is_string() const;
  bool is_integer() const;
  bool is_boolean() const;

  std::string string() const;
  /// A string as it is, or a number or boolean as it would be typed on a command line.
  std::string scalar_text() const;
  std::int64_t integer(std::int64_t least, std::int64_t most) const;
  double number() const;
  bool boolean() const;
  Time time() const;
  Frequency frequency() const;
  /// An array's elements; any other value counts as an array of itself.
  std::vector<Toml> items() const;

  /// A table's keys, in the order of the file.
  std::vector<std::string> keys() const;
  std::optional<Toml> find(std::string_view key) const;
  /// The value of a key that must be there.
  Toml operator[](std::string_view key) const;
  /// Throws if the table has any other key.
  void allow_only(const std::vector<std::string>& known) const;
  /// The `format` key, 1 if absent. Throws if it is newer than `newest`.
  int format_version(int newest) const;

  /// "file:line"
  std::string place() const;
  /// Throws an Error about this value.
  [[noreturn]] void reject(std::string_view why) const;
  /// Calls `read`, and makes an Error from it one about this value.
  template <typename Read>
  auto blaming(Read read) const {
    try {
      return read();
    } catch (const Error& error) {
      reject(error.what());
    }
  }

 private:
  struct Document;
  Toml(std::shared_ptr<const Document> document, const void* node, std::string key);
  [[noreturn]] void expected(std::string_view what) const;

  std::shared_ptr<const Document> document_;
  const void* node_;  // A toml::node; the library's headers are slow to compile.
  std::string key_;
};

}  // namespace lcdbench
