// A netlist that is not GHDL 2.0's must be refused, never half understood.
#include <gmock/gmock.h>

#include "base/error.hpp"
#include "vhdl/circuit/passes.hpp"

namespace lcdbench::vhdl {
namespace {

constexpr const char* kInverter = R"(module {m2} $top
  module {m3} $not
    input $i[?];
  module {m100} \t
    input \a[1:0];
    output \y[1:0];
    instance \t{i2}: \t
      input \t.\y{p1} <- %1.$o{n2w2}
      outputs \t.\a{n1w2}
    # t.vhd:3:8
    instance %1{i3}: $not
      input %1.$i{p2} <- \t.\a{n1w2}
      outputs %1.$o{n2w2}
)";

std::string verilog_after(const std::string& before, const std::string& after) {
  std::string dump = kInverter;
  dump.replace(dump.rfind(before), before.size(), after);
  try {
    return write_verilog(lower(parse_netlist(dump, "")));
  } catch (const Error& error) {
    return error.what();
  }
}

TEST(Netlist, BecomesVerilog) {
  EXPECT_THAT(verilog_after("", ""), testing::HasSubstr("assign \\y  = (~\\a );"));
}

TEST(Netlist, AnUnknownGateIsRefusedWithItsPlace) {
  EXPECT_EQ(verilog_after("$not", "$dlatch"), "t.vhd:3:8: GHDL's gate $dlatch is not supported");
}

TEST(Netlist, AnotherShapeIsRefused) {
  const auto refused = testing::HasSubstr("netlist is not understood");
  EXPECT_THAT(verilog_after("# t.vhd", "located t.vhd"), refused);
  EXPECT_THAT(verilog_after("$not", "$and"), refused);
  EXPECT_THAT(verilog_after("$not", "$extract\n      parameters $offset=1"), refused);
  EXPECT_THAT(verilog_after("    output \\y[1:0];\n", ""), refused);
  EXPECT_THAT(verilog_after("{m100} \\t", "{m100} $t"), refused);
}

}  // namespace
}  // namespace lcdbench::vhdl
