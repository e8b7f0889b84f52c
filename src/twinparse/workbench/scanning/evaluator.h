#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "twinparse/workbench/scanning/memory.h"

namespace twinparse::workbench {

/// How one run of an action ended.
struct Run {
  enum class Kind : std::uint8_t { goes_on, returns, fails, rejects, never };

  Kind kind = Kind::goes_on;
  std::int64_t code = 0;
  std::string_view failure{};
  effects::Id complaint = effects::none;
  std::vector<effects::Id> doubts{};
  std::vector<effects::Id> guesses{};  ///< those that it met, in order
  std::uint64_t steps = 0;
  bool read_past_end = false;
};

/// Runs statements on a memory.
class Evaluator {
 public:
  Evaluator(const effects::Program& program, Memory& memory) : program_(program), memory_(memory) {}

  /// Each guess in `flipped` has its other value the first time that it is met. The run ends as
  /// `never` after `max_steps` steps in which `input()` read nothing new.
  Run evaluate(const effects::Statements& statements, std::span<const effects::Id> flipped,
               std::uint64_t max_steps);

 private:
  /// These return `none` to go on, `ended`, or the label to exit.
  static constexpr effects::Id ended = effects::none - 1;
  effects::Id execute(const effects::Statements& statements);
  effects::Id execute(const effects::Statement& statement);
  effects::Id act_on_scanner(const effects::Statement& statement);
  effects::Id end_with(Run::Kind kind, std::string_view failure = {});
  void copy(const effects::Statement& statement);
  std::int64_t read_input();

  std::int64_t value(const effects::Expr& expr);
  std::int64_t variable(effects::Id id);
  std::int64_t binary(const effects::Expr& expr);
  std::int64_t call(const effects::Expr& expr);
  std::int64_t guess(effects::Id id);
  std::int64_t keyword(const effects::Expr& expr);
  std::string_view string_at(std::int64_t text);
  void raise(effects::Id doubt);

  const effects::Program& program_;
  Memory& memory_;
  std::span<const effects::Id> flipped_;
  Run run_;
  std::uint64_t max_steps_ = 0;
  std::uint64_t last_step_ = 0;
  std::uint32_t reads_past_end_ = 0;
  Offset farthest_ = 0;
};

}  // namespace twinparse::workbench
