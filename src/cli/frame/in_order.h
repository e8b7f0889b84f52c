#pragma once

#include <cstddef>
#include <functional>

#include "cli/frame/console.h"

namespace twinparse::cli {

/// Runs `count` tasks on all cores, each with a console of its own. What they write reaches
/// `console` as if they had run one after another. Gives the highest status.
ExitStatus run_in_order(Console& console, std::size_t count,
                        const std::function<ExitStatus(std::size_t, Console&)>& task);

}  // namespace twinparse::cli
