#pragma once

#include <span>
#include <string>
#include <vector>

#include "twinparse/twin/writing/conditions.h"

namespace twinparse::twin {

/// Writes the steps of one function or trial as statements.
class StepWriter {
 public:
  /// `owner` is the nonterminal after which its sets of tokens are named.
  StepWriter(const Plan& plan, const Names& names, ConditionWriter& conditions, Code& code,
             SymbolId owner);

  void write(const Block& block);

 private:
  using Steps = std::span<const Step>;

  /// A branch, ready to be written.
  struct Arm {
    Test test;
    Steps steps;
    bool is_tested;  ///< The token that it takes first is sure to be there.
  };

  void write_steps(Steps steps, bool is_tested);
  /// The step as one statement. Empty if it takes more.
  std::string statement_of(const Step& step, bool is_tested);
  std::string call_of(Call call) const;
  void write_binary(const Step& step);
  void write_reads(const Step& step);
  void write_choice(const Step& step);
  void write_loop(const Step& step);
  void write_switch(const std::vector<const Branch*>& branches, const Block& otherwise);
  void write_case(const std::string& label, Steps steps, bool is_tested, bool is_last);
  void write_guarded(const std::string& keyword, const Arm& arm);
  void open_chain(const std::vector<const Branch*>& branches, bool is_loop);
  Arm arm_of(const Branch& branch, bool is_loop);
  std::vector<std::string> wishes_for(const Block& body, bool is_loop) const;

  const Plan& plan_;
  const Names& names_;
  ConditionWriter& conditions_;
  Code& code_;
  std::string owner_;
  bool has_nests_ = false;
};

}  // namespace twinparse::twin
