// For tests of what a user is told.
#pragma once

#include <string>

#include "base/error.hpp"

namespace lcdbench::test {

/// The text of the Error that `action` throws.
template <typename Action>
std::string mistake_of(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no mistake";
}

}  // namespace lcdbench::test
