#pragma once

// Lowering turns the trees of actions into a program (effects.h). It follows each action in order,
// and knows at each point which variables hold something unknown. What one action leaves unknown is
// unknown at the start of all, so the whole file is lowered again until those *facts* hold still.
// The class is spread over the files `lower_*.cpp`.

#include <algorithm>
#include <iterator>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "twinparse/workbench/scanning/actions/effects.h"
#include "twinparse/workbench/scanning/actions/keyword_rows.h"
#include "twinparse/workbench/scanning/actions/scanner_code.h"
#include "twinparse/workbench/scanning/actions/token_codes.h"
#include "twinparse/workbench/scanning/patterns/rule_automaton.h"

namespace twinparse::workbench::effects {

/// What lowering reads.
struct Inputs {
  const Source& source;
  const FlexFile& file;
  const RuleAutomaton& automaton;
  const ScannerCode& code;
  const TokenCodes& codes;
  std::vector<KeywordRow> keyword_rows{};
};

/// Lowers every action. Throws `LimitExceeded` if that is too much work.
Program lower_actions(const Inputs& inputs);

enum class Sort : std::uint8_t {
  unknown,
  number,
  text,
  row,  ///< a pointer into an array: the index plus one, so that 0 is null
};

/// The type of a number in C's arithmetic. Of two operands, the later one counts.
enum class Rank : std::uint8_t { int_, unsigned_int, long_, unsigned_long };

/// Where a value is kept.
struct Location {
  enum class Kind : std::uint8_t { nowhere, variable, element, byte };
  Kind kind = Kind::nowhere;
  Id variable = none;
  Expr at{};                 ///< the index of an element, or the text that points at a byte
  bool is_unsigned = false;  ///< of a byte
};

/// What is known of a C expression.
struct Value {
  Sort sort = Sort::unknown;
  Expr expr{};
  Id table = none;         ///< of a row
  bool is_string = false;  ///< a `std::string`, which compares by its bytes
  Location location{};
  Rank rank = Rank::int_;
  bool has_unsigned_bytes = false;  ///< of a text

  // Of an unknown value:
  std::string path{};                    ///< `yyextra.depth`, if it has a name
  Location target{};                     ///< what it points at
  std::optional<std::int64_t> likely{};  ///< such as the first value of an option
  std::optional<Expr> word{};            ///< the text that the call which made it was given
  std::string owner{};                   ///< the table that this call was given

  Id search = none;  ///< that call

  /// An unknown value that comes of this one.
  [[nodiscard]] Value derived() const { return {.word = word, .owner = owner, .search = search}; }
  [[nodiscard]] bool is_known() const { return sort != Sort::unknown; }
  static Value of(Sort sort, Expr expr) { return {.sort = sort, .expr = std::move(expr)}; }
  static Value of(Expr expr, Rank rank = Rank::int_) {
    return {.sort = Sort::number, .expr = std::move(expr), .rank = rank};
  }
};

/// What all actions together do to a variable that outlives them.
struct Fact {
  bool is_assigned = false;
  bool may_be_unknown = false;
  bool may_change = false;  ///< it is given something else than its first value
  Sort sort = Sort::unknown;
  bool has_unsigned_bytes = false;
  bool operator==(const Fact&) const = default;
};

struct Facts {
  std::map<std::string, Fact> variables{};
  std::set<std::string> followed_tables{};  ///< whose words some action reads
  std::set<std::int64_t> named_codes{};     ///< the terminals that actions name
  bool operator==(const Facts&) const = default;
};

class Lowerer {
 public:
  Lowerer(const Inputs& inputs, const Facts& before, std::size_t& work);

  Program lower();
  [[nodiscard]] const Facts& facts() const { return after_; }

 private:
  using Node = c::Node;
  using Nodes = std::span<const Node* const>;
  using Values = std::vector<Value>;

  /// What holds at one point of an action.
  struct Flow {
    bool is_reached = true;
    /// The variables that differ from how they start: what each unknown one is, or null if known.
    std::map<Id, std::shared_ptr<const Value>> changes{};
  };

  /// What lowering knows of a variable beyond `Variable`.
  struct Detail {
    std::string key{};  ///< in the facts; empty for a local one
    Sort sort = Sort::unknown;
    Id table = none;
    bool is_string = false;
    bool is_fresh = false;  ///< declared without a value, and not yet assigned
    bool starts_unknown = false;
    bool is_struct = false;
    bool is_int = false;
    bool has_unsigned_bytes = false;
    std::optional<std::int64_t> likely{};
    Rank rank = Rank::int_;
    std::int64_t bits = 0;  ///< of a bit-field; negative if it is signed
  };

  /// An array. Each field of its rows is an array variable of its own.
  struct Table {
    std::string name{};
    std::int64_t rows = 0;
    std::vector<std::string_view> fields{};
    std::map<std::string_view, Id> columns{};  ///< an array of plain values has the column ""
  };

  /// What a name stands for: a variable, or else a value.
  struct Binding {
    Id variable = none;
    Value value{};
  };
  using Scope = std::map<std::string_view, Binding>;

  /// The action, or a function being inlined.
  struct Frame {
    const c::Function* function = nullptr;
    bool returns_token = true;  ///< its `return` is that of `yylex`
    bool names_terminals = false;
    bool is_guessed = false;  ///< a guess decides what it returns
    int guess_depth = 0;
    Id end = none;
    Id result = none;
    Id break_label = none;
    Id continue_label = none;
    std::vector<Scope> scopes{};
    std::map<std::string_view, Id> labels{};
  };

  /// Counts work and depth while a node is lowered, and makes it the current place.
  class Visit {
   public:
    Visit(Lowerer& lowerer, const Node& node);
    Visit(const Visit&) = delete;
    Visit& operator=(const Visit&) = delete;
    ~Visit();

   private:
    Lowerer& lowerer_;
    Span outer_place_;
  };

  // lower_actions.cpp
  Statements lower_code(const Node* prelude, const Node& code, bool is_action = false);
  void end_action();
  Statements lower_rule(std::size_t index);
  void emit(Do kind, Id id = none, std::vector<Expr> operands = {});
  void fail(std::string_view how);
  Id doubt(std::string message);
  Expr literal(std::string_view text);
  Flow joined(Flow one, const Flow& other) const;
  template <class Lower>
  Statements collect(const Lower& lower);
  template <class Then, class Else>
  void branch(Expr condition, const Then& then, const Else& otherwise);
  template <class Lower>
  void block(const Lower& lower);
  template <class Lower>
  void loop(const Lower& lower);
  bool widens(Flow& start, Id first_inner) const;
  void leave(Id label);
  void arrive(Id label);

  // lower_statements.cpp
  void statement(const Node& node);
  void statements(Nodes nodes);
  void if_chain(const Node& node);
  void repeat(const Node* test_first, const Node& body, const Node* step, const Node* test_last);
  void loop_body(const Node& body, Id loop_label);
  void range_loop(const Node& node);
  void switch_statement(const Node& node);
  void switch_arms(Nodes body, const Value& value, Id label);
  Expr case_test(const Node& label, const Value& value);
  void jump(const Node& node);
  void try_statement(Nodes arms);

  // lower_returns.cpp
  void return_statement(const Node* node);
  void return_value(Value value);
  void return_unknown(const Value& value);
  std::optional<Value> wrapped_token(const Node& call, const Values& arguments);
  Expr look_up(const Value& value);
  Id keyword_table(const Value& value);
  [[nodiscard]] bool rule_matches(std::string_view word) const;
  [[nodiscard]] std::int64_t ordinary_code() const;

  // lower_expressions.cpp
  Value value(const Node& node);
  Expr condition(const Node& node);
  Expr logical(const Node& node);
  Expr truth(const Value& value);
  Value from_condition(const Expr& condition) const;
  Value prefix(const Node& node);
  Value step(const Node& node);
  Value binary_value(const Node& node);
  Value combine(c::Operator op, const Value& left, const Value& right);
  Value assignment(const Node& node);
  Value conditional(const Node& node);
  Value cast(std::string_view type, Value operand);
  Value size_of(const Node& operand);
  Value unreadable(const Node& node);

  // lower_variables.cpp
  Value name(std::string_view name);
  std::optional<Value> built_in(std::string_view name);
  Value member(const Value& object, std::string_view field);
  Value pointee(const Value& pointer);
  Value named_variable(const std::string& path);
  Value load(const Location& location);
  Value load(Id variable) { return load({Location::Kind::variable, variable}); }
  void assign(const Location& location, Value value);
  bool adopts(Id variable, const Value& value);
  void set_flow(Id variable, const Value* unknown);
  Id add_variable(std::string_view name, Type type = Type::number);
  Value saved(Value value);

  // lower_aggregates.cpp
  void type_member(Id variable, std::string_view field);
  void overwrite(const Value& target, Value value);
  bool clears(const Node& call, std::string_view name, const Values& arguments);
  bool swaps(std::string_view name, const Values& arguments);
  void clear_column(Id column);
  void spoil_arguments(const Node& call, std::string_view name, const Values& arguments);
  void spoil(const std::vector<Id>& variables, const std::string& message);
  std::vector<Id> members_of(std::string_view path);

  // lower_declarations.cpp
  void declare(const Node& declaration);
  Binding declare_local(const c::Declared& declared, const std::optional<Value>& first);
  Binding declare_static(const c::Declared& declared, const std::string& key);
  Binding declare_array(const c::Declared& declared, const std::string& key);
  void declare_fields(Table& table, const std::string& key, Nodes rows, std::int64_t size);
  Id declare_column(const std::string& key, std::string_view type, Nodes cells, std::int64_t rows);
  Id declare_scalar(const c::Declared& declared);
  void type_number(Id variable, std::string_view type);
  void make_persistent(Id variable, const std::string& key, bool is_own, bool is_private);
  [[nodiscard]] bool is_set_elsewhere(Id variable, std::string_view name) const;
  Value constant(const Node* node);
  [[nodiscard]] std::string resolved(std::string_view type) const;

  // lower_calls.cpp
  Value call_value(const Node& node, bool is_returned);
  std::optional<Value> flex_call(std::string_view name, Values& arguments);
  void call_yylex(bool is_returned);
  void flex_effect(Do kind, const Values& arguments, std::string_view name);
  std::optional<Value> library_call(std::string_view name, const Values& arguments);
  bool copy_call(std::string_view name, const Values& arguments);
  bool case_transform(const Node& call);
  Value string_method(const Value& object, std::string_view name, const Values& arguments);
  Value unknown_call(const Values& arguments);
  void note_written_text(std::string_view name, const Values& arguments, bool is_statement);
  void note_passed_terminal(std::string_view name, const Values& arguments);
  const c::Function* find_function(const Node& callee, const Values& arguments);
  [[nodiscard]] std::size_t fit(const c::Function& function, const Values& arguments) const;
  Value inline_call(const c::Function& function, const Values& arguments, bool is_returned);
  void bind_parameters(const c::Function& function, const Values& arguments);

  const Inputs& in_;
  const Facts& before_;
  Facts after_;
  std::size_t& work_;

  Program program_;
  std::vector<Detail> details_;  ///< by variable
  std::vector<Table> tables_;
  std::map<std::string, Binding> statics_;
  std::map<std::string, Id, std::less<>> literal_numbers_;
  std::map<std::pair<std::uint32_t, std::string>, Id> doubt_numbers_;
  Scope entry_scope_;

  const FlexRule* rule_ = nullptr;
  std::size_t rule_index_ = 0;
  bool in_entry_ = false;
  Id text_region_ = none;
  std::optional<std::pair<Expr, Id>> passed_terminal_;  ///< to an unknown call, and the doubt
  bool has_unknown_call_ = false;
  bool has_popped_buffer_ = false;
  const Node* statement_ = nullptr;  ///< the expression whose value is not used
  Id next_search_ = 0;
  std::string complaint_;  ///< the message of the error that was last reported

  Statements* out_ = nullptr;
  Flow flow_;
  std::map<Id, Flow> arrivals_;  ///< by label: the flows that exit to it
  std::vector<Frame*> frames_;   ///< those around the current one
  Frame* frame_ = nullptr;
  Id next_label_ = 0;
  int guess_depth_ = 0;
  int depth_ = 0;
  Span place_;
};

/// The type of a variable or cast, if it is an integer.
Type integer_type(std::string_view type);
Rank rank_of(std::string_view type);
bool is_int(std::string_view type);
/// What an `int` holds of a number.
Expr as_int(Value value);
/// A text as a pointer or an array of this type sees it. Any other value stays as it is.
Value text_as(std::string_view type, Value value);

/// `left op right` on two numbers, with C's conversions.
Value arithmetic(c::Operator op, const Value& left, const Value& right);
/// What a bit-field holds of `value`. `bits` is 0 for any other variable, and negative for a signed
/// one.
Expr in_bits(std::int64_t bits, Expr value);
/// By its suffix and its size.
Rank rank_of_literal(std::string_view text, std::int64_t value);

/// Whether a type holds one of `words`, which spaces separate.
bool has_word(std::string_view type, std::string_view words);

/// Whether `name`, in any case, holds one of `parts`, which spaces separate.
bool mentions(std::string_view name, std::string_view parts);

template <class Lower>
Statements Lowerer::collect(const Lower& lower) {
  Statements result;
  Statements* const outer = std::exchange(out_, &result);
  lower();
  out_ = outer;
  return result;
}

template <class Then, class Else>
void Lowerer::branch(Expr condition, const Then& then, const Else& otherwise) {
  if (!flow_.is_reached) return;
  if (condition.is_constant()) return condition.value != 0 ? then() : otherwise();
  const int guesses = condition.holds(Op::guess) ? 1 : 0;
  guess_depth_ += guesses;
  Flow other = flow_;
  const std::string complaint = complaint_;
  Statement result{Do::if_, none, {std::move(condition)}, collect(then)};
  std::swap(other, flow_);
  complaint_ = complaint;
  result.otherwise = collect(otherwise);
  complaint_ = complaint;
  guess_depth_ -= guesses;
  flow_ = joined(std::move(flow_), other);
  out_->push_back(std::move(result));
}

/// `lower` gets the label.
template <class Lower>
void Lowerer::block(const Lower& lower) {
  const Id label = next_label_++;
  Statements body = collect([&] { lower(label); });
  if (arrivals_.contains(label)) {
    out_->push_back({Do::block, label, {}, std::move(body)});
  } else {
    std::move(body.begin(), body.end(), std::back_inserter(*out_));
  }
  arrive(label);
}

/// Lowers the body again as long as one round leaves more unknown for the next.
template <class Lower>
void Lowerer::loop(const Lower& lower) {
  if (!flow_.is_reached) return;
  const Id label = next_label_++;
  const auto first_inner = static_cast<Id>(details_.size());
  Flow start = flow_;
  Statements body;
  do {
    flow_ = start;
    body = collect([&] { lower(label); });
  } while (widens(start, first_inner));
  out_->push_back({flow_.is_reached ? Do::loop : Do::block, label, {}, std::move(body)});
  flow_.is_reached = false;
  arrive(label);
}

}  // namespace twinparse::workbench::effects
