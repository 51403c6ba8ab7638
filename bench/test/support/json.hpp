// Reads the program's JSON reports.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace lcdbench::test {

/// A value in a JSON document, without the library's slow headers. A wrong key or type throws.
class Json {
 public:
  static Json parse(const std::string& text);

  bool has(const std::string& key) const;
  Json operator[](const std::string& key) const;
  std::vector<std::string> keys() const;
  std::vector<Json> items() const;
  std::vector<std::string> strings() const;
  std::string string() const;
  std::int64_t integer() const;
  double number() const;
  bool boolean() const;

 private:
  std::shared_ptr<const void> value_;
};

}  // namespace lcdbench::test
