// A script for each master that writes bytes, reads them back and shows what it read.
#pragma once

#include "script.hpp"

namespace lcdbench::test {

Script char_copy_script();
Script ks0108_copy_script();
Script t6963c_copy_script();

}  // namespace lcdbench::test
