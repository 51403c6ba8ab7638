// Makes Verilator run a design as an FPGA does. Each step takes and gives preprocessed text; the
// user's files are never touched, and every line keeps its number.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "verilog/outline/outline.hpp"
#include "verilog/text.hpp"

namespace lcdbench {

/// Hides what stands between `translate_off` and `translate_on`, but for test code. It takes a file
/// as it was written, since the preprocessor drops comments.
std::string rewrite_translate_off(std::string source);

/// Mends what synthesis tools accept and Verilator does not: a comma that ends a module's ports or
/// parameters, a port that is declared again or late, an instance with no name, and a number
/// with more digits than its size holds. Drops `$dumpvars` and its like in other simulators.
std::string rewrite_dialects(std::string source);

/// Makes a block without edges follow all that it reads, whatever its sensitivity list says.
std::string rewrite_sensitivity(std::string source);

/// Spells out the `@*` of a block with a delay, which Verilator 5.006 would not wait for.
std::string rewrite_delayed_logic(std::string source, const Outline& outline);

/// The variables, as `module.name`, that a block without edges reads before it sets them, though
/// its list lacks them. These blocks are left alone: on an FPGA they are loops.
std::vector<std::string> unclocked_loops(const VerilogText& text, const ModuleSpan& module);

/// Makes a variable that a clocked block sets with `=` a register: other blocks see its old value,
/// whichever runs first, and `<=` may set it as well.
std::string rewrite_blocking_registers(std::string source, const VectorNames& vectors);

/// Makes a variable that a block sets to Z drive through tristate buffers.
std::string rewrite_procedural_z(std::string source, const VectorNames& vectors);

/// Holds every clocked block still while `lcdbench_top.starting` is set, so that the nets' first
/// values are no edges. When it clears, each asynchronous reset that is active fires.
std::string rewrite_start_up(std::string source);

/// Drops what only a simulator heeds and would mislead here: delays in clocked assignments, and
/// checks of `unique` and `full_case`. Makes `$stop` end the run as `$finish` does, and
/// other delays exact however long they are.
std::string rewrite_simulator_habits(std::string source);

/// Whether an `assign` or a gate has separate delays for rise and fall. Verilator takes the first.
bool has_uneven_delays(const VerilogText& text);

/// Makes a `<=` in an `initial` block or a task that waits land after the design's clock edge.
std::string rewrite_testbench_assignments(std::string source, const Outline& outline);

/// The targets, as they are written, for which that cannot be done.
std::set<std::string> early_assignments(const VerilogText& text, const Outline& outline);

/// Makes each branch of a `fork` one process, also where it is the call of a task.
std::string rewrite_forks(std::string source);

/// Makes logic follow a variable of which a testbench sets only a part, or that it reads from a
/// file.
std::string rewrite_part_writes(std::string source, const Outline& outline);

/// Makes a net of a testbench an `inout` port, so that the display can share it.
std::string rewrite_net_as_port(std::string source, const std::string& top, const Signal& net);

}  // namespace lcdbench
