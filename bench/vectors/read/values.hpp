// The kinds of value that a vector file has, each read with the line of its mistakes.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "base/toml.hpp"
#include "spec/family.hpp"

namespace lcdbench::vectors {

/// The index of the word that `value` is.
std::size_t choose(const Toml& value, const std::vector<std::string>& words);

/// A byte, a list of bytes, or ASCII text in the codes of the family's ROM.
std::vector<std::uint8_t> read_bytes(const Toml& value, Family family);

/// The pin with this role, or all of "db". Rejects `where` if the family has no such pin.
PinMask read_role(const std::string& role, Family family, const Toml& where);

}  // namespace lcdbench::vectors
