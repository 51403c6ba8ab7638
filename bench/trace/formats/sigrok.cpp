// sigrok's session files, as PulseView saves them: a zip archive with an INI file `metadata`, the
// logic samples in `logic-1-1`, `logic-1-2`..., and floats in `analog-1-<channel>-1`...
#include <zip.h>

#include <algorithm>
#include <cstring>
#include <map>

#include "base/encoding.hpp"
#include "base/text.hpp"
#include "trace/formats/reader.hpp"
#include "trace/limits.hpp"

namespace lcdbench::trace {
namespace {

using Archive = std::unique_ptr<zip_t, decltype(&zip_discard)>;

Archive open_archive(const std::string& path) {
  int code = 0;
  Archive archive(zip_open(path.c_str(), ZIP_RDONLY, &code), zip_discard);
  if (!archive) fail("is a zip archive, as sigrok's files are, but it is damaged or cut off");
  return archive;
}

/// The entry `name`, or else the entries `name-1`, `name-2`... as one stream.
class Chunks : public Bytes {
 public:
  Chunks(zip_t* archive, const std::string& name) : archive_(archive) {
    if (add(name)) return;
    while (add(fmt::format("{}-{}", name, entries_.size() + 1))) {
    }
    const std::string later = fmt::format("{}-{}", name, entries_.size() + 2);
    if (zip_name_locate(archive, later.c_str(), 0) >= 0) {
      fail("the samples '{}-{}' are missing from the archive", name, entries_.size() + 1);
    }
  }
  std::uint64_t size() const { return size_; }

 private:
  bool add(const std::string& name) {
    zip_stat_t status;
    if (zip_stat(archive_, name.c_str(), 0, &status) != 0) return false;
    if (status.size > kLargestUnpacked - size_) refuse_unpacking_beyond(kLargestUnpacked);
    size_ += status.size;
    entries_.push_back(status.index);
    return true;
  }

  std::size_t read_some(char* buffer, std::size_t size) override {
    while (entry_ || opened_ < entries_.size()) {
      if (!entry_) entry_.reset(zip_fopen_index(archive_, entries_[opened_++], 0));
      if (!entry_) fail("the archive cannot be read: {}", zip_strerror(archive_));
      const zip_int64_t count = zip_fread(entry_.get(), buffer, size);
      if (count < 0) fail("the archive is damaged: {}", zip_file_strerror(entry_.get()));
      done_ += count;
      if (done_ > size_) fail("the archive is damaged: it holds more than its directory says");
      if (count > 0) return count;
      entry_.reset();
    }
    return 0;
  }

  zip_t* archive_;
  std::vector<zip_uint64_t> entries_;
  std::unique_ptr<zip_file_t, decltype(&zip_fclose)> entry_ = {nullptr, zip_fclose};
  std::size_t opened_ = 0;
  std::uint64_t size_ = 0;
  std::uint64_t done_ = 0;
};

/// The keys of the first device.
std::map<std::string, std::string> read_metadata(zip_t* archive) {
  Chunks entry(archive, "metadata");
  if (entry.size() == 0) {
    fail(
        "is a zip archive, but not a sigrok session. From Saleae Logic, DSView or a spreadsheet, "
        "export CSV");
  }
  if (entry.size() > kLongestDeclaration) {
    fail("its metadata is longer than the limit of {} MiB", kLongestDeclaration / kMiB);
  }
  std::map<std::string, std::string> keys;
  bool in_device = false;
  for (const std::string& line : split(normalise_text(entry.peek(entry.size())), '\n')) {
    if (starts_with(line, "[")) in_device = trim(line) == "[device 1]";
    const std::size_t equals = line.find('=');
    if (in_device && equals != line.npos) {
      keys[std::string(trim(line.substr(0, equals)))] = trim(line.substr(equals + 1));
    }
  }
  return keys;
}

/// The number after `prefix`, from 1 to a sane limit; otherwise 0.
std::uint32_t number_after(std::string_view prefix, std::string_view text) {
  const auto number =
      starts_with(text, prefix) ? read_decimal(text.substr(prefix.size())) : std::nullopt;
  const bool sane = number && number->exponent == 0 && number->digits > 0 && number->digits <= 4096;
  return sane ? number->digits : 0;
}

/// Samples of one size, block by block.
struct SampleStream {
  std::unique_ptr<Chunks> chunks;
  std::size_t unit = 0;
  std::vector<char> block;

  std::size_t load(std::size_t count) {
    block.resize(count * unit);
    return chunks->read(block.data(), block.size()) / unit;
  }
  /// The first sample from `sample` on that differs from the one before it, or `end`.
  std::size_t next_change(std::size_t sample, std::size_t end) const {
    constexpr std::size_t kStride = 32;
    std::size_t at = sample * unit;
    while (at + kStride <= end * unit && std::memcmp(&block[at], &block[at - unit], kStride) == 0) {
      at += kStride;
    }
    while (at < end * unit && block[at] == block[at - unit]) ++at;
    return at / unit;
  }
};

class SigrokReader : public Reader {
 public:
  SigrokReader(const std::string& path, const ReadOptions& options)
      : archive_(open_archive(path)), progress_(options.progress) {
    std::map<std::string, std::string> keys = read_metadata(archive_.get());
    description_.format = "sigrok session";
    description_.capture = true;
    description_.sample_period = read_sample_rate(keys["samplerate"]);
    if (options.time_unit) description_.sample_period = Tick::of(*options.time_unit);
    if (!description_.sample_period && options.resolution.value_or(Time{}) == Time{}) {
      fail("its metadata has no sample rate; give the sample period, as with --resolution 20ns");
    }
    tick_ = description_.sample_period.value_or(Tick::of(options.resolution.value_or(Time{})));
    logic_name_ = keys["capturefile"];
    unit_ = number_after("", keys["unitsize"]);
    for (const auto& [key, name] : keys) {
      if (const Channel probe = number_after("probe", key)) {
        if (probe > 8 * unit_) fail("its metadata has {}, but a unitsize of {}", key, unit_);
        description_.table.add({"", name, 1, probe - 1});
      } else if (const Channel analogue = number_after("analog", key)) {
        description_.table.add({"", name, 1, kAnalogue + analogue});
      }
    }
    description_.table.finish();
  }

  void read(Probe& probe) override {
    constexpr std::size_t kBlockBytes = std::size_t{256} << 10;
    open_streams(probe);
    const std::size_t block = kBlockBytes / std::max(unit_, sizeof(float));
    const std::uint64_t total = streams_[0].chunks->size() / streams_[0].unit;
    if (total == 0) fail("the session holds no samples");
    if (!tick_.times(static_cast<std::int64_t>(total))) fail("is longer than the limit of 13 days");
    std::uint64_t first = 0;
    for (std::size_t count = block; count == block; first += count) {
      for (SampleStream& stream : streams_) count = std::min(count, stream.load(block));
      for (std::size_t sample = 0; sample < count;) {
        probe.move_to(time_of(first + sample));
        take_sample(probe, sample);
        sample = streams_.size() == 1 ? streams_[0].next_change(sample + 1, count) : sample + 1;
      }
      if (progress_) progress_(static_cast<double>(first) / static_cast<double>(total));
    }
    probe.move_to(time_of(first));
    probe.finish(first < total);
  }

 private:
  /// Logic channels are numbered by their bit; the others count on from here.
  static constexpr Channel kAnalogue = 1 << 16;

  Time time_of(std::uint64_t sample) const {
    return tick_.times(static_cast<std::int64_t>(sample)).value_or(kLatestTime);
  }

  void open_streams(Probe& probe) {
    const auto open = [&](const std::string& name, std::size_t unit) {
      streams_.push_back({std::make_unique<Chunks>(archive_.get(), name), unit});
    };
    const std::vector<Channel>& channels = probe.channels();
    const auto is_logic = [](Channel channel) { return channel < kAnalogue; };
    if (channels.empty() || std::any_of(channels.begin(), channels.end(), is_logic)) {
      open(logic_name_, std::max<std::size_t>(unit_, 1));
    }
    for (std::size_t lead = 0; lead < channels.size(); ++lead) {
      stream_of_.push_back(is_logic(channels[lead]) ? 0 : streams_.size());
      if (is_logic(channels[lead])) continue;
      open(fmt::format("analog-1-{}", channels[lead] - kAnalogue), sizeof(float));
      probe.take_as_volts(lead);
    }
  }

  void take_sample(Probe& probe, std::size_t sample) const {
    for (std::size_t lead = 0; lead < stream_of_.size(); ++lead) {
      const SampleStream& stream = streams_[stream_of_[lead]];
      const char* bytes = &stream.block[sample * stream.unit];
      const Channel channel = probe.channels()[lead];
      if (channel < kAnalogue) {
        probe.set_word(lead, static_cast<std::uint8_t>(bytes[channel / 8]) >> channel % 8 & 1U);
      } else {
        float volts = 0;
        std::memcpy(&volts, bytes, sizeof volts);
        probe.set_number(lead, volts);
      }
    }
  }

  Archive archive_;
  ProgressSink progress_;
  Tick tick_;
  std::string logic_name_;
  std::size_t unit_ = 0;
  std::vector<SampleStream> streams_;
  std::vector<std::size_t> stream_of_;  // By lead.
};

}  // namespace

std::unique_ptr<Reader> open_sigrok(const std::string& path, const ReadOptions& options) {
  return std::make_unique<SigrokReader>(path, options);
}

}  // namespace lcdbench::trace
