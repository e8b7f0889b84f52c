#include "twinparse/workbench/scanning/plain_table.h"

#include <limits>
#include <map>
#include <tuple>

#include "twinparse/workbench/scanning/scanner_model.h"

namespace twinparse::workbench {

class PlainTable::Builder {
 public:
  Builder(const ScannerModel& model, PlainTable& table)
      : model_(model), dfa_(model.automaton.dfa()), table_(table) {}

  void build() {
    choose_columns();
    table_.cells_.resize(bytes_.size());
    for (condition_ = 0; condition_ < model_.file.conditions.size(); ++condition_) {
      rows_.clear();
      for (const bool at_line_start : {false, true}) {
        table_.starts_.push_back(row_of({start(at_line_start), before_first_byte, false}));
      }
      while (!unfilled_.empty()) {
        const auto row = unfilled_.back();
        unfilled_.pop_back();
        fill(row->first, row->second);
      }
    }
  }

 private:
  static constexpr std::size_t max_cells = 1'000'000;
  static constexpr int before_first_byte = -2;
  static constexpr int other_text = -1;

  /// A state; the text if it is one byte that an action returns; whether it ends a line, for `^`.
  using Key = std::tuple<Dfa::State, int, bool>;

  void choose_columns() {
    std::map<std::pair<std::uint32_t, int>, std::size_t> columns;
    for (int byte = 0; byte < 256; ++byte) {
      const bool stands_apart = byte == '\n' || model_.codes.terminal_of(byte) != no_symbol;
      const auto [entry, is_new] = columns.try_emplace(
          {dfa_.class_of(static_cast<char>(byte)), stands_apart ? byte : -1}, columns.size());
      if (is_new) bytes_.push_back(static_cast<char>(byte));
      table_.column_of_[static_cast<std::size_t>(byte)] = static_cast<std::uint8_t>(entry->second);
    }
  }

  [[nodiscard]] Dfa::State start(bool at_line_start) const {
    return model_.automaton.start(condition_, at_line_start);
  }

  /// Beyond the limit there are no more rows, and the machine does the work.
  std::uint32_t row_of(const Key& key) {
    if (const auto found = rows_.find(key); found != rows_.end()) return found->second;
    const auto row = static_cast<std::uint32_t>(table_.cells_.size());
    if (row > max_cells) return 0;
    table_.cells_.resize(row + bytes_.size());
    unfilled_.push_back(rows_.emplace(key, row).first);
    return row;
  }

  std::uint32_t row_after(Dfa::State state, bool is_first, char byte) {
    const Dfa::State next = dfa_.next(state, byte);
    const bool is_returned = is_first && returns_first_byte(dfa_.winner(next));
    return row_of(
        {next, is_returned ? byte : other_text, byte == '\n' && start(true) != start(false)});
  }

  void fill(const Key& key, std::uint32_t row) {
    const auto [state, text, ends_line] = key;
    const std::optional<Cell> ending =
        text == before_first_byte ? std::nullopt : end_of(dfa_.winner(state), text);
    for (std::size_t column = 0; column < bytes_.size(); ++column) {
      const char byte = bytes_[column];
      Cell cell;
      if (dfa_.next(state, byte) != Dfa::dead) {
        cell.next = row_after(state, text == before_first_byte, byte);
      } else if (ending) {
        cell = *ending;
        cell.next = row_after(start(ends_line), true, byte);
      }
      table_.cells_[row + column] = cell;
    }
  }

  /// What the action returns, if that is all that it does.
  [[nodiscard]] const effects::Expr* returned_by(std::uint32_t rule) const {
    if (rule >= model_.file.rules.size()) return nullptr;
    const effects::Statements& action = model_.program.actions[rule];
    const bool only_returns = action.size() == 1 && action[0].kind == effects::Do::return_;
    return only_returns ? &action[0].operands[0] : nullptr;
  }

  [[nodiscard]] bool returns_first_byte(std::uint32_t rule) const {
    const effects::Expr* code = returned_by(rule);
    if (code != nullptr && code->op == effects::Op::narrow &&
        static_cast<effects::Type>(code->value) != effects::Type::boolean) {
      code = &code->operands[0];
    }
    return code != nullptr && code->op == effects::Op::byte &&
           code->operands[0].op == effects::Op::text;
  }

  [[nodiscard]] std::optional<Cell> end_of(std::uint32_t rule, int text) const {
    const Cell skip{.ends_match = 1};
    if (rule == Dfa::no_expression) return std::nullopt;
    if (rule == model_.automaton.default_rule()) {
      const bool skips = model_.file.has_default_rule && model_.program.default_action.empty();
      return skips ? std::optional(skip) : std::nullopt;
    }
    if (model_.file.rules[rule].pattern.context) return std::nullopt;
    if (model_.program.actions[rule].empty()) return skip;
    const effects::Expr* const code = returned_by(rule);
    if (code == nullptr || !model_.program.entry.empty()) return std::nullopt;
    const SymbolId terminal = model_.codes.terminal_of(code->is_constant() ? code->value : text);
    if (terminal > std::numeric_limits<std::uint16_t>::max()) return std::nullopt;
    return Cell{0, static_cast<std::uint16_t>(terminal), 1, 1};
  }

  const ScannerModel& model_;
  const Dfa& dfa_;
  PlainTable& table_;
  std::vector<char> bytes_;  ///< one of each column
  ConditionId condition_ = 0;
  std::map<Key, std::uint32_t> rows_;
  std::vector<std::map<Key, std::uint32_t>::iterator> unfilled_;
};

PlainTable::PlainTable(const ScannerModel& model) { Builder(model, *this).build(); }

std::size_t PlainTable::run(std::string_view text, std::uint32_t& position, ConditionId condition,
                            bool at_line_start, std::span<ScannedToken> block) const {
  const Cell* const cells = cells_.data();
  const auto size = static_cast<std::uint32_t>(text.size());
  ScannedToken* token = block.data();
  const ScannedToken* const full = token + block.size();
  std::uint32_t row = starts_[2 * std::size_t{condition} + (at_line_start ? 1 : 0)];
  std::uint32_t begin = position;
  for (std::uint32_t at = begin; at < size && row != 0 && token != full; ++at) {
    const Cell* const column = cells + column_of_[static_cast<unsigned char>(text[at])];
    const Cell& cell = column[row];
    row = cell.next;
    *token = {cell.terminal, {begin, at}, 0};  // kept only if `token` moves on
    token += cell.ends_token;
    begin += (at - begin) & (0U - cell.ends_match);
  }
  position = begin;
  return static_cast<std::size_t>(token - block.data());
}

}  // namespace twinparse::workbench
