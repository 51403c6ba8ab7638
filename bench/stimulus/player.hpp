// Plays the steps of a stimulus file, and judges what the core answers.
#pragma once

#include "rules/ledger.hpp"
#include "stimulus/script.hpp"

namespace lcdbench {

/// Enters each check under `host`. False if a time-out or the end of the run stopped the steps.
bool play_steps(const HostScript& script, Host& host, Ledger& ledger);

}  // namespace lcdbench
