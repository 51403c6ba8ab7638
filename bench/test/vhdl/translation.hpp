// A fixture that translates small VHDL designs, and runs them in Icarus.
#pragma once

#include <gtest/gtest.h>

#include "base/error.hpp"
#include "os/files.hpp"
#include "os/process.hpp"
#include "vhdl/translate.hpp"

namespace lcdbench {

inline constexpr const char* kIeee = "library ieee; use ieee.std_logic_1164.all; ";

// An entity on line 1 whose architecture's statements begin on line 3.
inline std::string unit(const std::string& name, const std::string& header,
                        const std::string& statements, const std::string& declarations = "") {
  return fmt::format("{0}entity {1} is {2} end;\narchitecture a of {1} is {3} begin\n{4}\nend;\n",
                     kIeee, name, header, declarations, statements);
}

inline std::string gate(const std::string& name, const std::string& statements,
                        const std::string& declarations = "") {
  return unit(name, "port (a, b : in std_logic; y : out std_logic);", statements, declarations);
}

class TranslateTools : public testing::Test {
 protected:
  void add(const std::string& text, const std::string& name = "top.vhd",
           const std::string& library = "work") {
    make_folder((folder / name).parent_path());
    write_file(folder / name, text);
    request.sources.push_back({folder / name, library});
  }

  std::string refusal() const {
    try {
      translate_vhdl(request);
    } catch (const Error& error) {
      return error.what();
    }
    return "not refused";
  }

  // What a Verilog module prints, with `body` in it, beside the translated design.
  std::string simulate(const std::string& body) const {
    write_file(folder / "all.v",
               translate_vhdl(request).verilog + "module bench;\n" + body + "\nendmodule\n");
    const Completion built = run_program({{"iverilog", "-o", "all", "all.v"}, folder.path()});
    EXPECT_EQ(built.status, 0) << built.err;
    return run_program({{"vvp", "-n", "all"}, folder.path()}).out;
  }

  // y for (a, b) = 00, 01, 10 and 11.
  std::string truth_table() const {
    return simulate(R"(reg [1:0] n = 0; wire y; top t(.a(n[1]), .b(n[0]), .y(y));
                       initial repeat (4) begin #1 $write("%b", y); n = n + 1; end)");
  }

  TempDir folder;
  VhdlRequest request;
};

}  // namespace lcdbench
