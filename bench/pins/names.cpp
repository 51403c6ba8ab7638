#include "pins/names.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <string_view>

#include "base/text.hpp"

namespace lcdbench {
namespace {

using Words = std::vector<std::string>;

// Each list has a blank on both sides of every word.
constexpr std::string_view kDisplayWords = " glcd clcd lcd lcm display disp ";
constexpr std::string_view kChipWords = " hd jhd ks splc ";
constexpr std::string_view kNegations = " n b l bar not inv neg ni no ";
constexpr std::string_view kInputWords = " i in input ni ";
constexpr std::string_view kOutputWords = " o out output no ";
constexpr std::string_view kBothWords = " io inout bidir ";
constexpr std::string_view kInnerWords = " reg r q int sig signal s w wire net tmp temp buf ";
constexpr std::string_view kIdleWords = " pin pins pad port line lines bus export tb ext p ";
constexpr std::string_view kForeignWords =
    " wb wbs wbm axi axis axil avs avm avl av apb ahb host cpu user uart spi iic twi rx tx mem ram"
    " rom sram sdram dram flash fifo dbg debug led leds seg vga adc dac key btn sw rd read wr write"
    " cmd req rsp resp clk clock cnt count counter timer tick bl backlight power pwr next nxt prev"
    " last old init data db dat ";

bool among(std::string_view list, std::string_view word) {
  for (std::size_t at = 0; !word.empty() && (at = list.find(word, at + 1)) != list.npos;) {
    if (list[at - 1] == ' ' && list[at + word.size()] == ' ') return true;
  }
  return false;
}

bool is_number(const std::string& word) { return word[0] >= '0' && word[0] <= '9'; }

struct Spelling {
  Part part;
  Fit fit;
  std::string_view words;
};

constexpr std::array<Spelling, 9> k6800Spellings = {{
    {Part::e, Fit::exact, " e "},
    {Part::e, Fit::usual, " en "},
    {Part::e, Fit::loose, " enable ena enb enab strobe "},
    {Part::rs, Fit::exact, " rs rsdi dirs "},
    {Part::rs, Fit::usual, " di dni regsel regselect registerselect "},
    {Part::rs, Fit::loose, " a0 dc cd "},
    {Part::rw, Fit::exact, " rw rnw "},
    {Part::rw, Fit::usual, " readwrite rdwr rdnwr readnotwrite "},
    {Part::rw, Fit::doubtful, " wr we wen wnr write rd read "},
}};
constexpr std::array<Spelling, 3> kKs0108Spellings = {{
    {Part::cs, Fit::exact, " cs "},
    {Part::cs, Fit::usual, " chipselect csel ce "},
    {Part::rst, Fit::exact, " rst reset res "},
}};
constexpr std::array<Spelling, 11> k8080Spellings = {{
    {Part::rs, Fit::exact, " cd cnd "},
    {Part::rs, Fit::loose, " a0 rs dc cmddata commanddata "},
    {Part::ce, Fit::exact, " ce "},
    {Part::ce, Fit::usual, " cs chipenable chipselect "},
    {Part::ce, Fit::doubtful, " e en enable "},
    {Part::rd, Fit::exact, " rd "},
    {Part::rd, Fit::usual, " re read "},
    {Part::wr, Fit::exact, " wr "},
    {Part::wr, Fit::usual, " we write "},
    {Part::rst, Fit::exact, " rst reset res "},
    {Part::fs, Fit::exact, " fs font fontsel fontselect "},
}};
constexpr std::array<Spelling, 4> kBusSpellings = {{
    {Part::db, Fit::exact, " db "},
    {Part::db, Fit::usual, " d data dat dq databus dbus databit "},
    {Part::db, Fit::loose, " bus nibble "},
    {Part::db_oe, Fit::usual, " oe "},
}};
// What follows a word for the data bus in the name of its output enable.
constexpr std::string_view kDriveWords =
    " oe en ena enable outen outenable outputenable drive drv ";
constexpr std::string_view kReleaseWords = " oen oeb noe t tri tristate hiz z ";
constexpr std::string_view kDirectionWords = " dir direction ";

using Dictionary = std::map<std::string, const Spelling*, std::less<>>;

/// Where two tables have a word, the first counts.
template <typename... Tables>
Dictionary dictionary_of(const Tables&... tables) {
  Dictionary dictionary;
  const auto add = [&](const auto& table) {
    for (const Spelling& spelling : table) {
      for (const std::string& word : split(trim(spelling.words), ' ')) {
        dictionary.emplace(word, &spelling);
      }
    }
  };
  (add(tables), ...);
  return dictionary;
}

const Spelling* spelling_of(std::string_view word, Family family) {
  static const Dictionary character = dictionary_of(k6800Spellings, kBusSpellings);
  static const Dictionary ks0108 = dictionary_of(k6800Spellings, kKs0108Spellings, kBusSpellings);
  static const Dictionary t6963c = dictionary_of(k8080Spellings, kBusSpellings);
  const Dictionary& dictionary = family == Family::t6963c   ? t6963c
                                 : family == Family::ks0108 ? ks0108
                                                            : character;
  const auto found = dictionary.find(word);
  return found == dictionary.end() ? nullptr : found->second;
}

/// Like words_of(), with "lcd" parted from what it is glued to, and a bar spelt "n".
Words parted_words(std::string name) {
  // A barred OE, which would otherwise read as `o_en`.
  if (const std::size_t at = name.find("OEn"); at != name.npos) name.replace(at, 3, "_oen_");
  Words words;
  for (const std::string& word : words_of(name)) {
    const std::size_t at = word.find("lcd");
    if (at == word.npos || among(kDisplayWords, word)) {
      words.push_back(word);
      continue;
    }
    const std::string before = word.substr(0, at);
    if (!before.empty() && before != "g" && before != "c") words.push_back(before);
    words.emplace_back("lcd");
    if (at + 3 < word.size()) words.push_back(word.substr(at + 3));
  }
  if (!words.empty() && (contains("/~!", name.substr(0, 1)) || contains("#*", {&name.back(), 1}))) {
    words.emplace_back("n");
  }
  return words;
}

/// Writes out the short forms: `lcd_4` as lcd, bus, 4; `csa` as cs, a; `doe` as d, oe.
void spell_out(Words& words, Family family, int width) {
  if (words.size() == 2 && words[0] == "lcd" && width == 1 &&
      among(" 0 1 2 3 4 5 6 7 ", words[1])) {
    words.insert(words.begin() + 1, "bus");
  }
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string word = words[i];
    const bool half = family == Family::ks0108 && among(" csa csb csl csr ", word);
    if (!half && !among(" doe doen dboe dboen ", word)) continue;
    const std::size_t cut = half ? 2 : word.find('o');
    words[i] = word.substr(0, cut);
    words.insert(words.begin() + i + 1, word.substr(cut));
  }
}

/// Takes in a word that says how a signal is used, not what it is. False for any other word.
bool take_decoration(const std::string& word, Meaning& meaning) {
  const bool negation = among(kNegations, word);
  meaning.negated |= negation;
  if (among(kInputWords, word)) {
    meaning.side = Direction::input;
  } else if (among(kOutputWords, word)) {
    meaning.side = Direction::output;
  } else if (among(kBothWords, word)) {
    meaning.side = Direction::inout;
  } else if (among(kDisplayWords, word) || among(kChipWords, word)) {
    meaning.display = true;
  } else if (among(kInnerWords, word)) {
    meaning.inner = true;
  } else {
    return negation || among(kIdleWords, word);
  }
  return true;
}

/// Reads a part's word with what may be glued to it: "rs", "nce", "rstn", "dout", "doe".
bool take_core(const std::string& core, Family family, int width, Meaning& meaning) {
  static const Words prefixes = {"", "n", "o", "io"};
  static const Words suffixes = {"", "n", "b", "o", "out", "i", "in", "io"};
  for (const std::string& before : prefixes) {
    if (!starts_with(core, before)) continue;
    for (const std::string& after : suffixes) {
      if (core.size() <= before.size() + after.size()) continue;
      if (!after.empty() && (core.back() != after.back() || !ends_with(core, after))) continue;
      meaning.word = core.substr(before.size(), core.size() - before.size() - after.size());
      const Spelling* spelling = spelling_of(meaning.word, family);
      if (spelling == nullptr) continue;
      const bool wide =
          spelling->part == Part::db || spelling->part == Part::db_oe || spelling->part == Part::cs;
      if (width > 1 && !wide) continue;
      // "ne", "on", "ein": one letter is too little to go by.
      if (meaning.word == "e" && core != "e") continue;
      meaning.part = spelling->part;
      meaning.fit = spelling->fit;
      take_decoration(before, meaning);
      take_decoration(after, meaning);
      return true;
    }
  }
  return false;
}

/// Reads "oe", "out_en" or "t" at `words[at]`, and returns how many words that took.
std::size_t take_enable(const Words& words, std::size_t at, Meaning& meaning) {
  for (const std::size_t count : {2, 1}) {
    if (at + count > words.size()) continue;
    const std::string word = count == 1 ? words[at] : words[at] + words[at + 1];
    const bool releases = among(kReleaseWords, word);
    if (!releases && !among(kDriveWords, word) && !among(kDirectionWords, word)) continue;
    meaning.part = Part::db_oe;
    meaning.fit = among(kDirectionWords, word) ? Fit::doubtful : Fit::exact;
    meaning.negated |= releases;
    return count;
  }
  return 0;
}

/// The meaning if `words[first]` to `words[last]` spell the part.
std::optional<Meaning> read_words(const Words& words, std::size_t first, std::size_t last,
                                  Family family, int width) {
  if (last > first && words[first] == "o") return std::nullopt;  // `oEN` is no `oen`.
  Meaning meaning;
  std::string core;
  for (std::size_t i = first; i <= last; ++i) core += words[i];
  if (!take_core(core, family, width, meaning)) return std::nullopt;
  for (std::size_t i = 0; i < first; ++i) {
    // In front, these are more likely a connector's or an instance's letter than a bar.
    if (words[i] == "b" || words[i] == "l" || !take_decoration(words[i], meaning)) {
      meaning.others.push_back(words[i]);
    }
  }
  for (std::size_t i = last + 1; i < words.size(); ++i) {
    const std::string& word = words[i];
    const bool first_half = among(" a l left ", word);
    if (meaning.part == Part::cs && width == 1 && !meaning.index &&
        (first_half || among(" b r right ", word))) {
      meaning.index = first_half ? 1 : 2;
    } else if (is_number(word) && among(kDisplayWords, words[i - 1])) {
      meaning.others.push_back(word);
    } else if (is_number(word) && word.size() <= 2 && !meaning.index) {
      meaning.index = std::stoi(word);
    } else if (const auto count = meaning.part == Part::db ? take_enable(words, i, meaning) : 0) {
      i += count - 1;
    } else if (!take_decoration(word, meaning)) {
      if (meaning.display && word.size() <= 2) {  // A board's tag, as in `LCD_RS_LS`.
        meaning.others.push_back(word);
        continue;
      }
      // `lcd_rw_ctl` may yet be R/W; `data_valid` is no data.
      if (meaning.part != Part::rw || meaning.fit == Fit::doubtful) return std::nullopt;
      meaning.fit = Fit::doubtful;
    }
  }
  return meaning;
}

}  // namespace

std::vector<std::string> words_of(const std::string& name) {
  const auto at = [&](std::size_t i) { return static_cast<unsigned char>(name[i]); };
  Words words;
  for (std::size_t i = 0; i < name.size(); ++i) {
    if (std::isalnum(at(i)) == 0) continue;
    const bool starts = i == 0 || std::isalnum(at(i - 1)) == 0 ||
                        (std::isdigit(at(i)) != 0) != (std::isdigit(at(i - 1)) != 0) ||
                        (std::isupper(at(i)) != 0 &&
                         (std::islower(at(i - 1)) != 0 || std::islower(at(i + 1)) != 0));
    if (starts) words.emplace_back();
    words.back() += static_cast<char>(std::tolower(at(i)));
  }
  return words;
}

std::optional<Meaning> meaning_of(const Signal& signal, Family family) {
  constexpr std::size_t kMostWords = 12;
  constexpr std::size_t kLongestCore = 3;
  if (signal.width() > 8) return std::nullopt;
  Words words = parted_words(signal.name);
  if (words.size() > kMostWords) return std::nullopt;
  spell_out(words, family, signal.width());
  // The earliest and then the longest core leaves the fewest words unexplained.
  for (std::size_t first = 0; first < words.size(); ++first) {
    for (std::size_t last = std::min(words.size(), first + kLongestCore); last-- > first;) {
      if (last > first && words[first] == "cs") continue;
      auto meaning = read_words(words, first, last, family, signal.width());
      if (!meaning) continue;
      const bool lone_bit = meaning->part == Part::db && signal.width() == 1 && !meaning->index;
      if (!lone_bit) return meaning;
    }
  }
  return std::nullopt;
}

bool is_foreign_word(const std::string& word) { return among(kForeignWords, word); }

bool is_clock_name(const std::string& name) {
  const std::string lower = to_lower(name);
  return contains(lower, "clk") || contains(lower, "clock");
}

}  // namespace lcdbench
