// Reading and rewriting Verilog, where the result is plain without running it.
#include "verilog/rewrite/rewrite.hpp"

#include <algorithm>

#include "rig.hpp"
#include "verilog/processes.hpp"

namespace lcdbench::test {
namespace {

std::string respelt(const std::string& source) {
  const VerilogText text(source);
  return text.spell({0, text.size()});
}

TEST(Verilog, TokensSkipCommentsAttributesAndDirectives) {
  EXPECT_EQ(respelt("`line 1 \"a b\" 1\n(* keep *) a<=8 'hZ_f/*x*/+\\b+c 1.5e3\"\\\";\"@(*)'z'{"),
            R"(a <= 8 'hZ_f + \b+c 1.5e3 "\";" @ ( * ) 'z ' { )");
}

TEST(Verilog, AssignmentsAreToldFromComparisons) {
  const VerilogText text(R"(module m; always @(posedge c) begin : named
    reg [3:0] local = 0;
    if (a <= b) x[i <= 1] <= y <= z; else if (p) {q, r[s]} = 0;
    case (k) (t ? 1 : 2), 3: u.v++; default for (i = 0; i <= 3; i = i + 1) w = 1; endcase
  end assign after = 1; endmodule)");
  const std::vector<Process> processes = processes_of(text, text.modules().at(0));
  ASSERT_EQ(processes.size(), 1);
  std::string found;
  for (const Assignment& assignment : processes[0].assignments) {
    for (const std::string& target : assignment.targets) found += target;
    found.append(text[assignment.sign]).append(" ");
  }
  EXPECT_EQ(found, "x<= qr= u++ i= w= ");
  EXPECT_EQ(text[processes[0].end], "assign");
}

TEST(Verilog, AProcessThatIsCutOffEndsWithTheText) {
  const std::string whole =
      "module m; always @(posedge c) begin q = 1; if (a) begin reg [3:0] r; case (r) 1: ; endcase "
      "end end "
      "task t; input [1:0] i; endtask endmodule";
  for (std::size_t size = whole.find(';'); size <= whole.size(); ++size) {
    const std::string source = whole.substr(0, size);
    const VerilogText text(source);
    for (const Process& process : processes_of(text, text.modules().at(0))) {
      ASSERT_LE(process.body, process.end) << source;
      ASSERT_LE(process.end, text.size()) << source;
    }
    EXPECT_THAT(rewrite_blocking_registers(source, {{"m", {"q"}}}), HasSubstr("module m"));
  }
}

TEST(Verilog, OnlyTheTermsThatAreTestedCountAsResets) {
  const std::string text = rewrite_start_up(R"(module m;
    always @(negedge key[0] or posedge key[1], posedge set)
      if (!key[0]) q <= 0; else if (set) q <= 1; else if (key[1]) q <= d;
    always @(a or b) c = a & b;
  endmodule)");
  EXPECT_THAT(respelt(text),
              HasSubstr(respelt("(negedge ((key[0]) | lcdbench_top.starting) or posedge key[1], "
                                "posedge ((set) & ~lcdbench_top.starting))")));
  EXPECT_THAT(text, HasSubstr("always @(a or b) c = a & b;"));
  EXPECT_EQ(std::count(text.begin(), text.end(), '\n'), 4);
}

TEST(Verilog, TestCodeKeepsItsSensitivityListsAndWhatItHidesFromSynthesis) {
  for (const std::string source :
       {"module bench; always @(a) b = c; /* pragma translate_off */ reg d; "
        "/* pragma translate_on */ endmodule",
        "module model(output e); always @(a) $display(b); // synthesis translate_off\n"
        "initial #5 e = 1; // synthesis translate_on\n endmodule"}) {
    EXPECT_EQ(rewrite_translate_off(source), source);
    EXPECT_EQ(rewrite_sensitivity(source), source);
  }
}

TEST(Verilog, ALeadingZFillsItsWidthAndOtherDigitsStay) {
  const std::string text =
      rewrite_procedural_z("module m; always @* q = c ? 6'hz1 : 4'b1z; endmodule", {{"m", {"q"}}});
  EXPECT_THAT(respelt(text), HasSubstr(respelt("= c ? 6'b000001 : 4'b0010;")));
  EXPECT_THAT(respelt(text), HasSubstr(respelt("= c ? 6'b110001 : 4'b0011;")));
}

}  // namespace
}  // namespace lcdbench::test
