#include "report/waves/design_lanes.hpp"

#include <gtkwave/fstapi.h>

#include <algorithm>
#include <exception>

#include "base/text.hpp"

namespace lcdbench {
namespace {

constexpr std::size_t kMostDesignLanes = 40;

/// Hands the library's callbacks on, and keeps exceptions out of its C code.
struct ChangeCopier {
  FstWriter& file;
  const std::vector<FstWriter::Handle>& handles;
  const std::function<void(Time)>& catch_up;
  Time now = -Time::never();
  std::exception_ptr failure;

  bool reach(std::uint64_t picoseconds) {
    const Time time = {static_cast<std::int64_t>(picoseconds)};
    try {
      if (!failure && std::exchange(now, time) != time) catch_up(time);
    } catch (...) {
      failure = std::current_exception();
    }
    file.move_to(time);
    return !failure;
  }

  static void bits(void* self, std::uint64_t time, fstHandle handle, const unsigned char* value) {
    auto& copier = *static_cast<ChangeCopier*>(self);
    if (copier.reach(time)) copier.file.set_bits(copier.handles[handle], value);
  }

  static void text(void* self, std::uint64_t time, fstHandle handle, const unsigned char* value,
                   std::uint32_t size) {
    auto& copier = *static_cast<ChangeCopier*>(self);
    if (!copier.reach(time)) return;
    copier.file.set_text(copier.handles[handle], {reinterpret_cast<const char*>(value), size});
  }
};

/// The scopes that `sim` puts around the design.
bool is_harness_scope(std::string_view name) {
  return name == "TOP" || starts_with(name, "lcdbench_");
}

bool can_be_unknown(unsigned type) {
  return type != FST_VT_GEN_STRING && type != FST_VT_VCD_PARAMETER && type != FST_VT_VCD_REAL &&
         type != FST_VT_VCD_REAL_PARAMETER && type != FST_VT_VCD_REALTIME &&
         type != FST_VT_SV_SHORTREAL;
}

std::string gtkwave_name(const std::vector<std::string>& scopes, std::string name) {
  if (const std::size_t range = name.rfind(" ["); range != std::string::npos) name.erase(range, 1);
  return join(scopes, ".") + "." + name;
}

}  // namespace

DesignLanes::DesignLanes(const fs::path& source, FstWriter& file, LaneNames& names)
    : source_(source), file_(file), handles_(fstReaderGetMaxHandle(source_.context()) + 1) {
  std::vector<std::string> scopes = {"design"};
  file.open_scope("design");
  while (const fstHier* item = fstReaderIterateHier(source_.context())) {
    if (item->htyp == FST_HT_SCOPE && scopes.size() == 1 && is_harness_scope(item->u.scope.name)) {
      continue;
    }
    if (item->htyp == FST_HT_SCOPE) {
      scopes.emplace_back(item->u.scope.name);
      fstWriterSetScope(file.context(), static_cast<fstScopeType>(item->u.scope.typ),
                        item->u.scope.name, item->u.scope.component);
    } else if (item->htyp == FST_HT_UPSCOPE && scopes.size() > 1) {
      scopes.pop_back();
      file.close_scope();
    } else if (item->htyp == FST_HT_VAR) {
      const auto& variable = item->u.var;
      FstWriter::Handle& handle = handles_.at(variable.handle);
      if (handle == 0 && variable.typ != FST_VT_VCD_PARAMETER && names.size() < kMostDesignLanes) {
        names.push_back(gtkwave_name(scopes, variable.name));
      }
      handle = fstWriterCreateVar(file.context(), static_cast<fstVarType>(variable.typ),
                                  static_cast<fstVarDir>(variable.direction), variable.length,
                                  variable.name, handle);
      if (can_be_unknown(variable.typ)) widths_[handle] = variable.length;
    }
  }
  for (; !scopes.empty(); scopes.pop_back()) file.close_scope();
}

void DesignLanes::play(const std::function<void(Time)>& catch_up) {
  ChangeCopier copier{file_, handles_, catch_up};
  fstReaderIterBlocksSetNativeDoublesOnCallback(source_.context(), 1);
  fstReaderIterBlocks2(source_.context(), &ChangeCopier::bits, &ChangeCopier::text, &copier,
                       nullptr);
  if (copier.failure) std::rethrow_exception(copier.failure);
}

void DesignLanes::set_unknown() {
  for (const auto& [handle, width] : widths_)
    file_.set_bits(handle, std::string(width, 'x').c_str());
}

}  // namespace lcdbench
