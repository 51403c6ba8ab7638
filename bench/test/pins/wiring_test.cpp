// Finding the pins by their names, and naming them with --pin.
#include "pins/wiring.hpp"

#include <gmock/gmock.h>

#include "base/text.hpp"
#include "pins/names.hpp"
#include "pins/select.hpp"

namespace lcdbench {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using Choices = std::vector<std::string>;

/// Signals from a list such as "<clk >e =db[7:0] tb.rs@1": `<` is an input, `>` an output and `=`
/// both; `?` marks one that must be named; those with the same `@` are one net.
std::vector<Signal> signals_of(const std::string& list) {
  std::vector<Signal> signals;
  for (std::string text : split(list, ' ')) {
    Signal signal;
    signal.net = 100 + signals.size();
    if (const std::size_t mark = std::string("<>=?").find(text[0]); mark != text.npos) {
      signal.direction = static_cast<Direction>(mark);
      signal.named_only = text[0] == '?';
      text.erase(0, 1);
    }
    if (const std::size_t at = text.find('@'); at != text.npos) {
      signal.net = std::stoi(text.substr(at + 1));
      text.erase(at);
    }
    if (const std::size_t open = text.find('['); open != text.npos) {
      signal.left = std::stoi(text.substr(open + 1));
      signal.right = std::stoi(text.substr(text.find(':') + 1));
      text.erase(open);
    }
    const std::size_t dot = text.rfind('.');
    signal.scope = dot == text.npos ? "" : text.substr(0, dot);
    signal.name = text.substr(dot + 1);
    signals.push_back(signal);
  }
  return signals;
}

Wiring wire(const std::string& list, const Choices& choices = {}, Family family = Family::character,
            bool select_active_high = true) {
  Module module;
  module.timing.family = family;
  module.select_active_high = select_active_high;
  return find_wiring(module, signals_of(list), choices);
}

/// The summary, or the error.
std::string wired(const std::string& list, const Choices& choices = {},
                  Family family = Family::character) {
  try {
    return wire(list, choices, family).summary;
  } catch (const Error& error) {
    return std::string("error: ") + error.what();
  }
}

TEST(Names, SplitIntoWords) {
  EXPECT_THAT(words_of("LCD_EN"), ElementsAre("lcd", "en"));
  EXPECT_THAT(words_of("oRS"), ElementsAre("o", "rs"));
  EXPECT_THAT(words_of("LCDData0"), ElementsAre("lcd", "data", "0"));
  EXPECT_THAT(words_of("D/I"), ElementsAre("d", "i"));
}

TEST(Wiring, ANumberAfterLcdIsADataPin) {
  EXPECT_EQ(wired(">lcd_e >lcd_rs >lcd_4 >lcd_5 >lcd_6 >lcd_7"),
            "e=lcd_e rs=lcd_rs db4=lcd_4 db5=lcd_5 db6=lcd_6 db7=lcd_7");
}

TEST(Wiring, FindsPinsInEveryStyleOfName) {
  const std::vector<std::array<std::string, 4>> styles = {
      {"LCD_EN", "LCD_RS", "LCD_RW", "LCD_DATA"},
      {"en", "rs", "rw", "dat"},
      {"oEN", "oRS", "oRW", "oDATA"},
      {"o_e", "o_di", "o_rw", "o_db"},
      {"lcde", "lcdrs", "lcdrw", "lcddata"},
      {"LCDEn", "LCDRs", "LCDRnW", "LCDD"},
      {"E", "D/I", "R/W", "DB"},
      {"enable", "reg_sel", "read_write", "data_bus"},
      {"e_lcd", "rs_lcd", "rw_lcd", "dout"},
      {"lcd_e_o", "lcd_rs_o", "lcd_rw_n", "lcd_d_io"},
      {"ja_e", "ja_rs", "ja_rw", "ja_d"},
      {"lcd1602_e", "lcd1602_rs", "lcd1602_rw", "SF_D"}};
  for (const auto& [e, rs, rw, db] : styles) {
    EXPECT_EQ(wired(fmt::format("<clk <rst >{} >{} >{} >{}[7:0]", e, rs, rw, db)),
              fmt::format("e={} rs={} rw={} db={}", e, rs, rw, db));
  }
}

TEST(Wiring, PassesOverTheHostSideAndDecoys) {
  EXPECT_EQ(wired("<data[7:0] <en <wr <rs >rdata_o[7:0] >wb_dat_o[7:0] >LCD_ON >LCD_BLON "
                  ">data_valid >sf_e >e >oRS >d[7:0] >led_data[7:0] >bl_en"),
            "e=e rs=oRS db=d");
  EXPECT_EQ(wired("clk en wr rs data[7:0] lcd_en lcd_rs lcd_d[7:0]"),
            "e=lcd_en rs=lcd_rs db=lcd_d");
  EXPECT_EQ(wired("clk lcd_enable lcd_bus[9:0] rw rs e lcd_data[7:0]"),
            "e=e rs=rs rw=rw db=lcd_data");
  EXPECT_THAT(wired(">e >rs >wb_dat_o[7:0]"), HasSubstr("--pin db=SIGNAL"));
}

TEST(Wiring, FourDataPinsAreTheUpperOnes) {
  for (const char* bus : {">db[7:4]", ">db[3:0]", ">d4 >d5 >d6 >d7", ">d0 >d1 >d2 >d3"}) {
    const Wiring wiring = wire(std::string(">e >rs >rw ") + bus);
    EXPECT_EQ(wiring.unwired, 0x0FU) << bus;
    const Tap top = wiring.pins[7].value_or(Tap{});
    EXPECT_EQ(top.signal.value_or(0) + top.bit, 6U) << bus;
  }
  EXPECT_EQ(wired("RS E D2 D3 D4 D5 D6 D7"), "e=E rs=RS db4=D4 db5=D5 db6=D6 db7=D7");
  EXPECT_EQ(wired("RS E LCDData3 LCDData2 LCDData1 LCDData0"),
            "e=E rs=RS db4=LCDData0 db5=LCDData1 db6=LCDData2 db7=LCDData3");
  EXPECT_THAT(wired("RS E D5 D6 D7"), HasSubstr("--pin db=SIGNAL"));
}

TEST(Wiring, CompletesASplitBus) {
  const std::string pins =
      ">lcd_e_o >lcd_rs_o >lcd_rw_o >lcd_db_o[7:0] <lcd_db_i[7:0] <data_i[7:0] >";
  const std::string found = "e=lcd_e_o rs=lcd_rs_o rw=lcd_rw_o db=lcd_db_o db_in=lcd_db_i db_oe=";
  for (const std::string enable : {"lcd_db_oe", "lcd_oe", "lcd_db_oe_o", "lcd_data_out_en"}) {
    EXPECT_EQ(wired(pins + enable), found + enable);
  }
  for (const std::string enable : {"lcd_db_oen", "lcd_db_oe_n", "lcd_db_t", "lcd_db_OEn"}) {
    EXPECT_EQ(wired(pins + enable), found + "!" + enable);
  }
  EXPECT_EQ(wire(pins + "lcd_db_t[7:0]").db_oe[5].value_or(Tap{}).bit, 5);
  EXPECT_THAT(wired(pins + "lcd_db_dir"), HasSubstr("--pin 'db_oe=!lcd_db_dir'"));
  EXPECT_EQ(wired(">e >rs >rw >data_out[7:0] <data_in[7:0]"), "e=e rs=rs rw=rw db=data_out");
  EXPECT_EQ(wired("e rs rw db[7:0] db_o[7:0] db_i[7:0] db_oe"), "e=e rs=rs rw=rw db=db");
}

TEST(Wiring, AsksAboutWhatMayBeReadWrite) {
  EXPECT_THAT(wired(">lcd_e >lcd_rs >lcd_wr >lcd_d[7:0]"),
              AllOf(HasSubstr("--pin rw=lcd_wr"), HasSubstr("--pin rw=0")));
  EXPECT_THAT(wired(">e >rs >rw_ctl >d[7:0]"), HasSubstr("--pin rw=rw_ctl"));
  EXPECT_EQ(wired(">e >rs >wr >d[7:0]", {"rw=0"}), "e=e rs=rs rw=0 db=d");
  const Wiring wiring = wire(">e >rs <rw >d[7:0]");
  EXPECT_EQ(wiring.unwired, mask_of(Pin::rw));
  EXPECT_THAT(wiring.notes, ElementsAre("no R/W pin: the bus is write-only"));
}

TEST(Wiring, FindsTheGraphicChipsPins) {
  EXPECT_EQ(wired("<CLOCK_50 >nCE >nRD >nWR >CD >nRESET >FS >DB[7:0]", {}, Family::t6963c),
            "rst=nRESET ce=nCE rd=nRD wr=nWR cd=CD fs=FS db=DB");
  EXPECT_EQ(wired("/CE RDn WR# C/D RST DB[7:0]", {}, Family::t6963c),
            "rst=RST ce=/CE rd=RDn wr=WR# cd=C/D db=DB");
  EXPECT_EQ(wired("<rst >lcd_ce_n >lcd_wr_n >lcd_cd =lcd_db[7:0]", {}, Family::t6963c),
            "ce=lcd_ce_n wr=lcd_wr_n cd=lcd_cd db=lcd_db");
  EXPECT_EQ(
      wired("clk rst glcd_e glcd_rs glcd_cs1 glcd_cs2 glcd_rst glcd_db[7:0]", {}, Family::ks0108),
      "e=glcd_e rs=glcd_rs cs1=glcd_cs1 cs2=glcd_cs2 rst=glcd_rst db=glcd_db");
  for (const auto& [selects, found] :
       std::vector<std::pair<std::string, std::string>>{{"cs[1:0]", "cs1=cs[0] cs2=cs[1]"},
                                                        {"cs0 cs1", "cs1=cs0 cs2=cs1"},
                                                        {"CSA CSB", "cs1=CSA cs2=CSB"},
                                                        {"cs1_n CS2B", "cs1=!cs1_n cs2=!CS2B"}}) {
    EXPECT_THAT(wired("e di db[7:0] " + selects, {}, Family::ks0108), HasSubstr(found));
  }
  EXPECT_THAT(wire("e di db[7:0] cs1_n cs2_n", {}, Family::ks0108, false).summary,
              HasSubstr("cs1=cs1_n cs2=cs2_n"));
}

TEST(Wiring, DoesNotTakeADesignsResetForTheDisplays) {
  const Wiring wiring = wire("tb.clk tb.rst tb.wr tb.cd tb.db[7:0]", {}, Family::t6963c);
  EXPECT_NE(wiring.unwired & mask_of(Pin::rst), 0U);
  EXPECT_THAT(wiring.notes, Contains(HasSubstr("--pin rst=tb.rst")));
}

TEST(Wiring, OneNetInSeveralScopesIsOneCandidate) {
  EXPECT_EQ(wired("t.a.e@1 t.a.rs@2 t.a.d[7:0]@3 t.b.e@1 t.b.rs@2 t.b.d[7:0]@3"),
            "e=t.a.e rs=t.a.rs db=t.a.d");
  EXPECT_EQ(wired("t.u.e t.u.rs t.u.d[7:0] t.e t.rs t.d[7:0] t.cpu.db[7:0]"),
            "e=t.e rs=t.rs db=t.d");
}

TEST(Wiring, ListsEquallyGoodCandidatesAndFollowsTheChoice) {
  const std::string two = "t.a.e t.a.rs t.a.d[7:0] t.b.e t.b.rs t.b.d[7:0]";
  EXPECT_THAT(wired(two), AllOf(HasSubstr("t.a.rs, t.b.rs"), HasSubstr("--pin rs=t.a.rs")));
  EXPECT_EQ(wired(two, {"e=b.e"}), "e=t.b.e rs=t.b.rs db=t.b.d");
  EXPECT_EQ(wired("lcd1_e lcd1_rs lcd1_d[3:0] lcd2_e lcd2_rs lcd2_d[3:0]", {"rs=lcd2_rs"}),
            "e=lcd2_e rs=lcd2_rs db=lcd2_d");
  EXPECT_THAT(wired(">e1 >e2 >rs >d[7:0]"), HasSubstr("any of e1, e2"));
  EXPECT_THAT(wired(">e >rs >data[7:0] >dout[7:0]"), HasSubstr("any of data, dout"));
}

TEST(Wiring, TakesWhatIsNamed) {
  EXPECT_EQ(wired(">ctl[2:0] >bus[0:7] ?u.x", {"e=ctl[1]", "RS = CTL[2]", "e=!u.x", "db=bus[0:3]"}),
            "e=!u.x rs=ctl[2] db=bus[0:3]");
  EXPECT_EQ(wired(">G[25:10]",
                  {"rs=G[12]", "e=G[17]", "db4=G[25]", "db5=G[20]", "db6=G[22]", "db7=G[10]"}),
            "e=G[17] rs=G[12] db4=G[25] db5=G[20] db6=G[22] db7=G[10]");
  EXPECT_EQ(select_bits(signals_of("g[25:10]"), "g[12]").at(0).bit, 2);
  EXPECT_EQ(select_bits(signals_of("g[0:7]"), "g[1]").at(0).bit, 6);
  EXPECT_THAT(wired("?u.e ?u.rs ?u.d[7:0]"), HasSubstr("--pin rs=SIGNAL --pin e=SIGNAL"));
}

TEST(Wiring, ExplainsABadChoice) {
  const std::string pins = "<go >e >rs >data[7:0]";
  EXPECT_THAT(wired(pins, {"db=dta"}), HasSubstr("Did you mean 'data'?"));
  EXPECT_THAT(wired(pins, {"e=data[8]"}), HasSubstr("outside data[7:0]"));
  EXPECT_THAT(wired(pins, {"e=data"}), HasSubstr("8 bits wide"));
  EXPECT_THAT(wired(pins, {"db=data[2:0]"}), HasSubstr("3 bits wide"));
  EXPECT_THAT(wired(pins, {"e=data[x]"}), HasSubstr("selects no bits"));
  EXPECT_THAT(wired(pins, {"e=go"}), HasSubstr("is an input"));
  EXPECT_THAT(wired(pins, {"cs1=e"}), HasSubstr("no pin 'cs1'"));
  EXPECT_THAT(wired(pins, {"e"}), HasSubstr("ROLE=SIGNAL"));
}

}  // namespace
}  // namespace lcdbench
