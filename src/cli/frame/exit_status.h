#pragma once

namespace twinparse::cli {

/// With several inputs, the highest wins.
enum class ExitStatus {
  done = 0,           ///< Accepted, agreed, nothing found.
  no = 1,             ///< An error in the input or its run, a disagreement, a finding.
  could_not_try = 2,  ///< Wrong usage, an unreadable file, a missing tool.
  limit = 3,          ///< A stated limit was passed.
};

}  // namespace twinparse::cli
