#include <fmt/core.h>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/scanning/actions/lowering.h"

namespace twinparse::workbench::effects {
namespace {

constexpr std::string_view case_folding_words =
    "casecmp icmp lower upper strlwr strupr downcase upcase nocase icase iequal ignore_case";

/// `END` or `token::Number`, as against a variable.
bool looks_like_constant(std::string_view path) {
  if (path.empty() || path.find_first_of(".*@") != std::string_view::npos) return false;
  return std::ranges::none_of(path, ascii::is_lower) || mentions(path, "token:: make_");
}

bool looks_like_end(std::string_view path) {
  const std::string small = utf8::ascii_lower_case(c::last_name(path));
  const std::vector<std::string_view> parts = split_at(small, "_");
  return !parts.empty() &&
         (c::is_one_of(parts.back(), "end eof eoi") || mentions(small, "end_of_"));
}

}  // namespace

void Lowerer::return_statement(const Node* node) {
  if (node == nullptr)
    return frame_->function ? leave(frame_->end) : return_value(Value::of(number(0)));
  const Visit visit(*this, *node);
  if (node->kind == c::Kind::conditional) {
    branch(
        condition(node->part(0)), [&] { return_statement(node->parts[1]); },
        [&] { return_statement(node->parts[2]); });
  } else if (node->kind == c::Kind::call) {
    return_value(call_value(*node, true));
  } else {
    return_value(
        value(node->kind == c::Kind::list && !node->parts.empty() ? node->part(0) : *node));
  }
}

void Lowerer::return_value(Value value) {
  if (!flow_.is_reached) return;
  if (frame_->function != nullptr) value = cast(frame_->function->type, std::move(value));
  if (frame_->returns_token) {
    if (value.sort != Sort::number) return return_unknown(value);
    value.expr = as_int(value);
    const SymbolId terminal = in_.codes.terminal_of(value.expr.value);
    if (value.expr.op == Op::number && value.expr.value > 255 && terminal != no_symbol &&
        !in_.codes.terminals()[terminal].c_name.empty()) {
      emit(Do::doubt,
           doubt(fmt::format(
               "this number is taken to be {}, as if the grammar gave its tokens no numbers",
               in_.codes.terminals()[terminal].name)));
    }
    emit(Do::return_, none, {std::move(value.expr)});
    return;
  }
  if (!value.is_known() && frame_->names_terminals) value = Value::of(look_up(value));
  frame_->is_guessed |= guess_depth_ > frame_->guess_depth;
  assign({Location::Kind::variable, frame_->result}, std::move(value));
  leave(frame_->end);
}

void Lowerer::return_unknown(const Value& value) {
  const bool at_end = rule_ != nullptr && rule_->is_end_of_file;
  const bool has_literals = std::ranges::any_of(
      in_.codes.terminals(), [](const auto& terminal) { return !terminal.literal.empty(); });
  if (looks_like_constant(value.path) && (at_end || looks_like_end(value.path))) {
    emit(Do::return_, none, {number(0)});  // `%token END 0`
  } else if (at_end) {
    emit(Do::doubt,
         doubt("the token that is returned here is unknown; it is taken to end the input"));
    emit(Do::return_, none, {number(0)});
  } else if (looks_like_constant(value.path) && !has_literals) {
    complaint_.clear();
    fail(fmt::format("it returns {}, which the grammar lacks", value.path));
  } else {
    emit(Do::return_, none, {look_up(value)});
  }
}

/// The token in `symbol_type(token::NUM, location)`, or in an unknown `TOKEN(NUM)`.
std::optional<Value> Lowerer::wrapped_token(const Node& call, const Values& arguments) {
  const std::string_view function = c::last_name(call.part(0).text);
  if (arguments.empty()) return std::nullopt;
  if (c::is_one_of(function, "symbol_type token_type token_kind_type yytokentype"))
    return arguments[0];
  const auto token = std::ranges::find_if(arguments, [](const Value& argument) {
    const Op op = argument.expr.op;
    return argument.sort == Sort::number &&
           (op == Op::terminal || op == Op::character || op == Op::byte);
  });
  if (token == arguments.end()) return std::nullopt;
  const bool is_given_text = std::ranges::count(arguments, Sort::text, &Value::sort) > 0;
  if (is_given_text && token->expr.op == Op::terminal &&
      in_.codes.ordinariness(token->expr.value) > 1) {
    const Expr found = look_up({.word = Expr{Op::text, text_region_}});  // `look_up(yytext, ID)`
    LookUp& made = program_.look_ups[found.id()];
    made.fallback = token->expr.value;
    if (made.table != none) made.doubt = none;
    return Value::of(found);
  }
  emit(Do::doubt,
       doubt(fmt::format("{} is unknown; it is taken to return the token that it is given",
                         function)));
  return *token;
}

Expr Lowerer::look_up(const Value& value) {
  LookUp result{keyword_table(value), ordinary_code()};
  const SymbolId ordinary = in_.codes.terminal_of(result.fallback);
  const bool is_word = rule_ != nullptr && (rule_matches("a") || rule_matches("A"));
  if (looks_like_constant(value.path) || ordinary == no_symbol || !is_word) {
    result.fallback = TokenCodes::undefined_code;
  }
  std::string message = "the token that is returned here is unknown";
  if (result.table != none) message += ", unless the text is a keyword";
  if (result.table == none && is_word)
    message += "; if it is a keyword, name the file with the table in --keywords";
  result.doubt = doubt(std::move(message));
  result.search = value.search;
  program_.look_ups.push_back(result);
  return unary(Op::look_up, std::ssize(program_.look_ups) - 1,
               value.word.value_or(Expr{Op::text, text_region_}));
}

/// The rows that an unknown search may have found: those of the table that it was given, or else
/// all that no action reads for itself. `none` if this rule could match none of their words.
Id Lowerer::keyword_table(const Value& value) {
  if (rule_ == nullptr) return none;
  KeywordTable table;
  std::set<std::string_view> names = in_.code.names_reached({in_.code.actions[rule_index_]});
  names.insert(in_.code.keyword_words.begin(), in_.code.keyword_words.end());
  work_ += names.size() + in_.keyword_rows.size();
  table.ignores_case =
      std::ranges::any_of(names, [](auto name) { return mentions(name, case_folding_words); });
  const bool has_owner = !value.owner.empty() &&
                         std::ranges::count(in_.keyword_rows, value.owner, &KeywordRow::owner) > 0;
  bool is_possible = value.word && value.word->op != Op::text;
  const auto add = [&](const std::string& word, std::int64_t code) {
    table.codes.emplace(table.ignores_case ? utf8::ascii_lower_case(word) : word, code);
    is_possible = is_possible || rule_matches(word) || rule_matches(utf8::ascii_lower_case(word));
  };
  for (const KeywordRow& row : in_.keyword_rows) {
    if (has_owner ? row.owner == value.owner
                  : !before_.followed_tables.contains(std::string(row.owner))) {
      add(row.word, row.code);
    }
  }
  if (!table.ignores_case && !has_owner && !table.codes.empty()) {
    table.case_doubt = doubt(
        "the search for keywords is not in sight; it is taken to tell capitals from small letters");
  }
  for (const TokenCodes::Terminal& terminal : in_.codes.terminals()) {
    if (!terminal.literal.empty()) add(terminal.literal, terminal.code);
  }
  if (!is_possible || table.codes.empty()) return none;
  const auto same = std::ranges::find_if(program_.keyword_tables, [&](const KeywordTable& other) {
    return other.codes == table.codes && other.ignores_case == table.ignores_case;
  });
  const auto id = static_cast<Id>(same - program_.keyword_tables.begin());
  if (same == program_.keyword_tables.end()) program_.keyword_tables.push_back(std::move(table));
  return id;
}

bool Lowerer::rule_matches(std::string_view word) const {
  if (rule_->conditions.empty()) return false;
  const Dfa& dfa = in_.automaton.dfa();
  Dfa::State state = in_.automaton.start(rule_->conditions.front(), true);
  for (const char byte : word) state = dfa.next(state, byte);
  return std::ranges::count(dfa.matches(state), rule_index_) > 0;
}

/// The terminal that is most like `ID`, and best one that no action names.
std::int64_t Lowerer::ordinary_code() const {
  std::int64_t best = TokenCodes::undefined_code;
  int best_score = 0;
  for (const TokenCodes::Terminal& terminal : in_.codes.terminals()) {
    const int score = terminal.ordinariness * (before_.named_codes.contains(terminal.code) ? 1 : 2);
    if (terminal.is_used && terminal.ordinariness > 1 && score > best_score) {
      best = terminal.code;
      best_score = score;
    }
  }
  return best;
}

}  // namespace twinparse::workbench::effects
