// What a signal's name says about reset.
#pragma once

#include <string>

namespace lcdbench {

/// Whether a name is a reset's, such as `rst_n`, `nReset` or `aresetn`.
bool is_reset_name(const std::string& name);
/// Whether the name says that the signal is active low.
bool is_named_active_low(const std::string& name);

}  // namespace lcdbench
