// Signals as the command line spells them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "pins/signal.hpp"

namespace lcdbench {

/// Whether `inner` lies below the scope `outer`.
bool encloses(const std::string& outer, const std::string& inner);

/// The bits that `name`, `a.b.name`, `name[3]`, `name[7:4]`, `!name`, `0` or `1` stands for, least
/// significant first. Throws an Error that offers the nearest name.
std::vector<Tap> select_bits(const std::vector<Signal>& signals, const std::string& text);
/// The reverse of select_bits(). Empty if the taps are not one run of one signal's bits.
std::string spell_bits(const std::vector<Signal>& signals, const std::vector<Tap>& taps);

/// "--pin e=lcd_e", in quotes if a shell would change it.
std::string pin_option(std::string_view role, const std::string& signal);

/// The first few of the names, with commas.
std::string list_some(std::vector<std::string> names);

}  // namespace lcdbench
