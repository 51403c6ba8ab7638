// Lays a vector's steps out in time.
#pragma once

#include <string>
#include <vector>

#include "vectors/read/scope.hpp"
#include "vectors/script.hpp"

namespace lcdbench::vectors {

/// The keys of a `bus` table. A step may have each of them too.
const std::vector<std::string>& bus_keys();

/// The steps of `before` and `steps`. In a `recording`, a read's data is on the pins already.
Script read_script(const Scope& scope, Family family, bool recording);

}  // namespace lcdbench::vectors
