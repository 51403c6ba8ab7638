// The rules' names and explanations, and which of them a module has.
#include "rules/catalogue.hpp"

#include <gmock/gmock.h>

#include "mistake.hpp"
#include "spec/module.hpp"

namespace lcdbench::test {
namespace {

using ::testing::HasSubstr;

TEST(Catalogue, NamesAndExplainsEveryRule) {
  ASSERT_EQ(all_rules().size(), kRuleCount);
  for (std::size_t i = 0; i < kRuleCount; ++i) {
    const auto rule = static_cast<Rule>(i);
    EXPECT_EQ(parse_rule(to_string(rule)), rule);
    const Explanation words = explain(rule);
    EXPECT_FALSE(words.meaning.empty() || words.sketch.empty() || words.mend.empty()) << i;
  }
  EXPECT_EQ(parse_rule("ADDR_SETUP"), Rule::addr_setup);
  EXPECT_THAT(mistake_of([] { parse_rule("bussy"); }), HasSubstr("Did you mean 'busy'?"));
}

TEST(Catalogue, GivesEachTableTheRulesOfItsSheet) {
  const auto lacked_by = [](const char* module, const char* timing) {
    std::string names;
    for (const RuleInfo& info : all_rules()) {
      if (!has_rule(load_module(module, timing).timing, info.rule)) {
        names.append(" ").append(info.name);
      }
    }
    return names;
  };
  EXPECT_EQ(lacked_by("jhd162a", ""), " pulse-gap reset status-check");
  EXPECT_EQ(lacked_by("lcd659", "s6a0069-5v"), " reset status-check");
  EXPECT_EQ(lacked_by("jhd728", ""),
            " cycle pulse-gap edge addr-stable power-on init-wait slow-oscillator");
  EXPECT_EQ(lacked_by("ks0108", ""), " power-on init-wait status-check");
}

}  // namespace
}  // namespace lcdbench::test
