#pragma once

#include "base/resources.hpp"

namespace lcdbench {

/// The files of the `templates` folder.
const Resources& report_templates();

}  // namespace lcdbench
