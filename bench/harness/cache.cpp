#include "harness/cache.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "base/error.hpp"
#include "base/numbers.hpp"

namespace lcdbench {
namespace {

constexpr std::uint32_t kDefaultMegabytes = 512;

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::uintmax_t size_limit() {
  const std::string text = variable("LCDBENCH_CACHE_MB");
  const auto megabytes = text.empty() ? kDefaultMegabytes : whole_number<std::uint32_t>(text);
  if (!megabytes) fail("LCDBENCH_CACHE_MB is '{}', which is no number of megabytes", text);
  return std::uintmax_t{*megabytes} << 20U;
}

/// Makes a folder of lcdbench's own inside `parent`, which may hold other things. Code is loaded
/// from it, so nobody else may write there.
fs::path private_folder(const fs::path& parent) {
  make_folder(parent);
  fs::path folder = fs::absolute(parent) / fmt::format("builds-{}", geteuid());
  struct stat status {};
  if ((mkdir(folder.c_str(), S_IRWXU) != 0 && errno != EEXIST) ||
      lstat(folder.c_str(), &status) != 0 || access(folder.c_str(), W_OK) != 0) {
    fail("cannot use the build cache '{}': {}", folder.string(), std::strerror(errno));
  }
  if (!S_ISDIR(status.st_mode) || status.st_uid != geteuid() ||
      (status.st_mode & (S_IWGRP | S_IWOTH)) != 0) {
    fail(
        "the build cache '{}' is not yours alone. Remove it, or set LCDBENCH_CACHE to another "
        "folder",
        folder.string());
  }
  return folder;
}

fs::path choose_folder(const fs::path& fallback) {
  if (const std::string given = variable("LCDBENCH_CACHE"); !given.empty()) {
    return private_folder(given);
  }
  fs::path base = variable("XDG_CACHE_HOME");
  if (base.empty() && !variable("HOME").empty()) base = fs::path(variable("HOME")) / ".cache";
  try {
    return private_folder(base.empty() ? fallback : base / "lcdbench");
  } catch (const Error&) {
    return private_folder(fallback);
  }
}

/// A lock on a file or folder, which ends with its descriptor, also if the process is killed.
int take_lock(const fs::path& path, int flags, int kind) {
  const int descriptor = open(path.c_str(), flags | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (descriptor < 0) fail("cannot open '{}': {}", path.string(), std::strerror(errno));
  while (flock(descriptor, kind) != 0 && errno == EINTR) {
  }
  return descriptor;
}

struct EntryLock {
  explicit EntryLock(fs::path file)
      : path(std::move(file)), descriptor(take_lock(path, O_CREAT | O_RDWR, LOCK_EX)) {}
  ~EntryLock() {
    unlink(path.c_str());
    close(descriptor);
  }
  EntryLock(const EntryLock&) = delete;
  EntryLock& operator=(const EntryLock&) = delete;

  fs::path path;
  int descriptor;
};

std::uintmax_t size_of_entry(const fs::path& entry) {
  std::uintmax_t size = 0;
  for (const fs::directory_entry& file : fs::directory_iterator(entry)) {
    if (file.is_regular_file()) size += file.file_size();
  }
  return size;
}

}  // namespace

std::string content_key(const std::vector<std::string_view>& parts) {
  std::vector<XXH128_hash_t> hashes;
  hashes.reserve(parts.size());
  for (const std::string_view part : parts)
    hashes.push_back(XXH3_128bits(part.data(), part.size()));
  const XXH128_hash_t hash = XXH3_128bits(hashes.data(), hashes.size() * sizeof(XXH128_hash_t));
  return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

BuildCache::BuildCache(const fs::path& fallback)
    : folder_(choose_folder(fallback)),
      limit_(size_limit()),
      lock_(take_lock(folder_, O_RDONLY | O_DIRECTORY, LOCK_SH)) {}

BuildCache::~BuildCache() {
  try {
    if (flock(lock_, LOCK_EX | LOCK_NB) == 0) trim();
  } catch (const fs::filesystem_error&) {
    // The next run tries again.
  }
  close(lock_);
}

fs::path BuildCache::entry(const std::string& key,
                           const std::function<void(const fs::path&)>& fill) const {
  fs::path folder = folder_ / key;
  std::error_code error;
  if (!exists(folder, error)) {
    const EntryLock lock(folder_ / (key + ".lock"));
    if (!exists(folder, error)) {
      const TempDir pending(folder_);
      fill(pending.path());
      fs::rename(pending.path(), folder, error);
      if (error && !exists(folder)) fail("cannot make '{}': {}", folder.string(), error.message());
    }
  }
  fs::last_write_time(folder, fs::file_time_type::clock::now(), error);
  return folder;
}

void BuildCache::discard(const std::string& key) const {
  // A rename takes it away at once; a removal that is cut short would leave half of it.
  const TempDir bin(folder_);
  std::error_code ignored;
  fs::rename(folder_ / key, bin / "entry", ignored);
}

void BuildCache::trim() const {
  std::vector<fs::directory_entry> entries;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder_)) {
    if (entry.path().filename().string().find_first_of(".-") == std::string::npos) {
      entries.push_back(entry);
    } else {
      fs::remove_all(entry);  // A killed run left it.
    }
  }
  std::vector<std::pair<fs::file_time_type, fs::path>> newest_first;
  newest_first.reserve(entries.size());
  for (const auto& entry : entries) newest_first.emplace_back(entry.last_write_time(), entry);
  std::sort(newest_first.rbegin(), newest_first.rend());
  std::uintmax_t total = 0;
  for (const auto& [time, entry] : newest_first) {
    total += size_of_entry(entry);
    if (total > limit_) discard(entry.filename());
  }
}

}  // namespace lcdbench
