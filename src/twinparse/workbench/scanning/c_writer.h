#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "twinparse/workbench/scanning/plain_scanner.h"
#include "twinparse/workbench/scanning/scanner_model.h"

namespace twinparse::workbench {

/// Prints a program as C that `read_actions` understands in full.
class CWriter {
 public:
  CWriter(const ScannerModel& model, const PlainScannerStyle& style);

  /// The variables that outlive an action, one a line: those that change, or the constant ones.
  [[nodiscard]] std::string declarations(bool are_constant) const;
  /// A table and a search function for each table of keywords.
  [[nodiscard]] std::string keyword_functions() const;

  /// A block, or one statement. `rule` is null for code outside the actions. Its labels are those
  /// of the last call again, unless `next_action` came between.
  std::string code(const effects::Statements& statements, const FlexRule* rule);
  void next_action() { first_label_ += labels_.size(); }

  /// What actions call the token with this code.
  [[nodiscard]] std::string token(std::int64_t code) const;
  /// It is changed if a terminal has the same.
  [[nodiscard]] const std::string& condition_name(std::size_t id) const {
    return condition_names_[id];
  }
  /// Those that have a comment, in order.
  [[nodiscard]] const std::vector<Diagnostic>& doubts() const { return doubts_; }

 private:
  struct Text {
    std::string text;
    int precedence = 12;  ///< as in `c::operator_syntax`; 11 is that of a prefix
  };

  void statements(const effects::Statements& statements);
  void statement(const effects::Statement& statement);
  void if_statement(const effects::Statement& statement);
  void nested(const effects::Statements& statements);
  [[nodiscard]] std::string simple(const effects::Statement& statement);
  [[nodiscard]] std::string scanner_call(const effects::Statement& statement);
  std::string jump(effects::Id label);
  void comment_on(const effects::Statement& statement);
  void comment(effects::Id doubt, const std::string& more = "");
  void line(const std::string& text);

  [[nodiscard]] Text expression(const effects::Expr& expr) const;
  [[nodiscard]] std::string operand(const effects::Expr& expr, int precedence = 0) const;
  [[nodiscard]] Text binary(const effects::Expr& expr) const;
  [[nodiscard]] Text byte_at(const effects::Expr& text) const;
  [[nodiscard]] Text call(const effects::Expr& expr) const;
  [[nodiscard]] std::string look_up(const effects::Expr& expr) const;
  [[nodiscard]] std::string variable(effects::Id id) const;
  [[nodiscard]] std::string declaration(effects::Id id) const;
  [[nodiscard]] bool is_constant(effects::Id id) const;
  void choose_name(effects::Id id, std::set<std::string>& taken);

  const ScannerModel& model_;
  const effects::Program& program_;
  const PlainScannerStyle& style_;
  std::set<std::string> global_names_;
  std::vector<std::string> condition_names_;
  std::vector<std::string> names_;  ///< by variable
  std::set<effects::Id> commented_;
  std::vector<Diagnostic> doubts_;

  const FlexRule* rule_ = nullptr;
  std::vector<std::string> lines_;
  std::size_t depth_ = 0;
  effects::Id breakable_ = effects::none;  ///< what `break` would leave
  std::map<effects::Id, std::size_t> labels_;
  std::size_t first_label_ = 1;
};

/// A C string of these bytes.
std::string c_string(std::string_view bytes);

/// A C comment on one line.
std::string c_comment(std::string_view text);

}  // namespace twinparse::workbench
