// A wiring as `--pin` options, in both directions.
#pragma once

#include <string>
#include <vector>

#include "pins/wiring.hpp"

namespace lcdbench {

/// Enters one "ROLE=SIGNAL". Throws an Error that quotes it.
void apply_choice(const std::string& choice, Family family, const std::vector<Signal>& signals,
                  Wiring& wiring);
/// "e=lcd_en rs=lcd_rs db=lcd_data[7:4]"
std::string spell_wiring(const Wiring& wiring, const std::vector<Signal>& signals);

}  // namespace lcdbench
