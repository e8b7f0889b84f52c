#pragma once

#include <initializer_list>

#include "twinparse/crosscheck/model/options.h"
#include "twinparse/crosscheck/model/verdict.h"
#include "twinparse/crosscheck/running/output_pattern.h"

namespace twinparse::crosscheck {

/// The patterns of `Commands`, which read a verdict out of what a command prints.
class AnswerPatterns {
 public:
  /// Throws `Error` for a pattern that is malformed.
  explicit AnswerPatterns(const Commands& settings);

  /// Whether this output rules out an acceptance, whatever the exit status.
  [[nodiscard]] bool means_failure(std::string_view output) const;

  /// The verdict, without its message, of a command that has not accepted `input`.
  [[nodiscard]] Verdict refusal(std::initializer_list<std::string_view> outputs,
                                std::string_view input) const;

 private:
  [[nodiscard]] std::optional<std::size_t> place_in(std::string_view output,
                                                    std::string_view input) const;

  OutputPattern reject_;
  OutputPattern ignore_;
  OutputPattern crash_;
  OutputPattern error_at_;
};

}  // namespace twinparse::crosscheck
