#include "trace/fixture.hpp"

#include <fmt/core.h>
#include <zip.h>
#include <zlib.h>

#include "base/read_file.hpp"
#include "base/text.hpp"

namespace lcdbench::test {

Result CheckTest::check_file(const fs::path& file, const Arguments& more) const {
  return desk_.run(Arguments{"check", file, "--module", "jhd162a"} + more);
}

std::string CheckTest::refusal(std::string_view bytes, const Arguments& more) const {
  const Result result = check(bytes, more);
  EXPECT_EQ(result.status, 2) << result.printed();
  return result.err;
}

fs::path sample_path(const std::string& name) {
  return source_dir() / "bench/test/trace/files" / name;
}

std::string sample(const std::string& name) { return read_file(sample_path(name)); }

std::string replaced(std::string text, std::string_view old_part, std::string_view new_part) {
  EXPECT_TRUE(contains(text, old_part)) << old_part;
  for (std::size_t at = 0; (at = text.find(old_part, at)) != text.npos; at += new_part.size()) {
    text.replace(at, old_part.size(), new_part);
  }
  return text;
}

std::string gzipped(std::string_view bytes) {
  const TempDir folder;
  gzFile file = gzopen((folder / "packed").c_str(), "wb");
  gzwrite(file, bytes.data(), bytes.size());
  gzclose(file);
  return read_file(folder / "packed");
}

std::string zipped(const std::map<std::string, std::string>& entries) {
  const TempDir folder;
  zip_t* archive = zip_open((folder / "packed").c_str(), ZIP_CREATE, nullptr);
  for (const auto& [name, bytes] : entries) {
    zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0),
                 0);
  }
  zip_close(archive);
  return read_file(folder / "packed");
}

std::string choice(const Result& result, const std::string& name) {
  return result.report()["choices"][name].string();
}

std::map<std::string, std::int64_t> worst_figures(const Result& result) {
  std::map<std::string, std::int64_t> figures;
  const Json rules = result.report()["rules"];
  for (const std::string& rule : rules.keys()) {
    if (rules[rule].has("worst_ps")) figures[rule] = rules[rule]["worst_ps"].integer();
  }
  return figures;
}

std::string essence(const Result& result) {
  EXPECT_NE(result.status, 2) << result.err;
  const Json report = result.report();
  std::string text = fmt::format("{}, {} strobes, resolution {}", report["verdict"].string(),
                                 report["strobes"].integer(), report["resolution_ps"].integer());
  for (const auto& [rule, worst] : worst_figures(result)) {
    text += fmt::format(", {} {}", rule, worst);
  }
  return text + ": " + join(result.text(), "/");
}

}  // namespace lcdbench::test
