#include "chips/chip.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "chips/ks0108.hpp"
#include "chips/splc780d.hpp"
#include "chips/t6963c.hpp"

namespace lcdbench {

Screen Chip::blank_screen() const {
  Screen screen = {context_.module.width, context_.module.height};
  screen.dots.resize(static_cast<std::size_t>(screen.width) * screen.height);
  screen.unseen = screen.dots;
  return screen;
}

void Chip::judge_unwritten(Time end, const Screen& shown, std::string_view ram_name) const {
  const auto count = std::count(shown.unseen.begin(), shown.unseen.end(), 1);
  if (count == 0 || context_.mid_stream()) return;
  context_.undefined(
      end, "unwritten",
      fmt::format("{} on the glass come from {} that was never written; the model draws them off",
                  counted(count, "dot"), ram_name),
      "write all that is shown: it holds noise after power-on");
}

std::unique_ptr<Chip> make_chip(const ChipContext& context) {
  if (context.module.family() == Family::t6963c) return std::make_unique<T6963cChip>(context);
  if (context.module.family() == Family::ks0108) return std::make_unique<Ks0108Chips>(context);
  return std::make_unique<Splc780dChip>(context);
}

}  // namespace lcdbench
