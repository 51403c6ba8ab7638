// What a vector says besides its steps: the conditions of the run, and what it expects.
#pragma once

#include <filesystem>

#include "spec/module.hpp"
#include "vectors/play.hpp"
#include "vectors/read/scope.hpp"

namespace lcdbench::vectors {

/// The keys that a file, a case and a vector may each have.
const std::vector<std::string>& setting_keys();
/// The keys with which a vector expects something.
const std::vector<std::string>& expectation_keys();

/// The module that `name` names with the scope's timing table; paths are relative to `folder`.
/// Enters both in `conditions`.
Module read_module(const Toml& name, const Scope& scope, const std::filesystem::path& folder,
                   Conditions& conditions);
/// Fills in the rest of the conditions.
void read_conditions(const Scope& scope, const Module& module, Conditions& conditions);

std::vector<ExpectedFinding> read_findings(const Toml& list, const Module& module);
Expected read_expected(const Toml& vector, const Module& module);

}  // namespace lcdbench::vectors
