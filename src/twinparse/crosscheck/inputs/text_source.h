#pragma once

#include <functional>
#include <optional>
#include <string>

namespace twinparse::crosscheck {

/// Makes inputs as raw text, without the template. They may be valid or not: the text reader says
/// which. The texts must depend only on the options and the phrasebook, for the sake of shards.
struct TextSource {
  std::function<std::optional<std::string>()> next{};  ///< Nothing once there are no more.
  bool is_finite = false;  ///< A run with neither a count nor a time goes on to its end.
  /// If it is set, says which of the texts to pass over whatever the reader makes of them.
  std::function<bool(const std::string&)> is_unsure{};
};

}  // namespace twinparse::crosscheck
