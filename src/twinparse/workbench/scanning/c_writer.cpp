#include "twinparse/workbench/scanning/c_writer.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"

namespace twinparse::workbench {
namespace {

constexpr int prefix_precedence = 11;

std::string c_escaped(char byte, char quote) {
  if (byte == quote || byte == '\\') return {'\\', byte};
  if (byte == '\n' || byte == '\t') return byte == '\n' ? "\\n" : "\\t";
  if (byte >= ' ' && byte <= '~') return {byte};
  return fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
}

std::string c_character(std::int64_t code) {
  return code >= 0 && code < 128 ? fmt::format("'{}'", c_escaped(static_cast<char>(code), '\''))
                                 : std::to_string(code);
}

}  // namespace

std::string c_string(std::string_view bytes) {
  std::string text = "\"";
  for (const char byte : bytes)
    text += byte == '?' && text.ends_with('?') ? "\\?" : c_escaped(byte, '"');
  return text + '"';
}

std::string c_comment(std::string_view text) {
  std::vector<std::string> words;
  for (const std::string_view word : split_at(text, blanks)) words.emplace_back(word);
  std::string inside = joined(words, " ");
  // m4, which Flex runs, takes double brackets as quotes.
  for (const std::string_view pair : {"*/", "/*", "[[", "]]", "??", "%}"}) {
    while (inside.find(pair) != std::string::npos)
      inside = replace_all(inside, pair, std::string{pair[0], ' ', pair[1]});
  }
  return "/* " + inside + " */";
}

CWriter::CWriter(const ScannerModel& model, const PlainScannerStyle& style)
    : model_(model), program_(model.program), style_(style), names_(program_.variables.size()) {
  for (const TokenCodes::Terminal& terminal : model.codes.terminals())
    global_names_.insert(terminal.c_name);
  for (const StartCondition& condition : model.file.conditions) {
    std::string& name = condition_names_.emplace_back(condition.name);
    while (!global_names_.insert(name).second) name.insert(0, "IN_");
  }
  for (effects::Id id = 0; id < names_.size(); ++id) {
    if (program_.variables[id].is_used && program_.variables[id].is_persistent)
      choose_name(id, global_names_);
  }
}

/// A name that ends in `_` is like none of Flex or of C's library.
void CWriter::choose_name(effects::Id id, std::set<std::string>& taken) {
  const effects::Variable& variable = program_.variables[id];
  std::string stem = variable.name;
  std::erase_if(stem, [](char c) { return !ascii::is_in_name(c); });
  if (stem.empty() || !ascii::starts_name(stem[0]) || stem.starts_with("yy") || stem == "input")
    stem.insert(0, "the_");
  const char* const end = variable.is_persistent ? "_" : "";
  names_[id] = stem + end;
  for (int count = 2; !taken.insert(names_[id]).second; ++count)
    names_[id] = fmt::format("{}{}{}", stem, count, end);
}

bool CWriter::is_constant(effects::Id id) const {
  const effects::Variable& variable = program_.variables[id];
  return !variable.is_written && variable.type != effects::Type::buffer && variable.size > 0;
}

std::string CWriter::declarations(bool are_constant) const {
  std::string text;
  for (const bool are_buffers : {true, false}) {  // A text may start as a buffer.
    for (effects::Id id = 0; id < names_.size(); ++id) {
      const effects::Variable& variable = program_.variables[id];
      if (!variable.is_used || !variable.is_persistent || is_constant(id) != are_constant ||
          (variable.type == effects::Type::buffer) != are_buffers) {
        continue;
      }
      text += (style_.is_embedded && !are_constant ? "  " : "static ") + declaration(id) + '\n';
    }
  }
  return text;
}

std::string CWriter::declaration(effects::Id id) const {
  const effects::Variable& variable = program_.variables[id];
  const bool is_text = variable.type == effects::Type::text;
  std::string text = is_constant(id) ? (is_text ? "const char *const " : "const long ")
                     : is_text       ? "char *"
                     : variable.type == effects::Type::buffer ? "char "
                                                              : "long ";
  text += names_[id];
  std::vector<std::string> values;
  for (const effects::Expr& first : variable.initial) {
    const bool needs_cast = first.op == effects::Op::literal && !is_constant(id);
    values.push_back(first.op == effects::Op::buffer
                         ? names_[first.id()]
                         : (needs_cast ? "(char *)" : "") + operand(first));
  }
  if (values.empty()) values.emplace_back("0");
  if (variable.size == 0) return fmt::format("{} = {};", text, values[0]);
  for (std::size_t i = 6; i < values.size(); i += 6) values[i].insert(0, "\n  ");
  return fmt::format("{}[{}] = {{{}}};", text, variable.size,
                     replace_all(joined(values, ", "), " \n", "\n"));
}

std::string CWriter::keyword_functions() const {
  std::set<effects::Id> used;
  for (const effects::Statements& action : program_.actions) {
    effects::for_each_expr(action, [&](const effects::Expr& expr) {
      if (expr.op >= effects::Op::look_up) used.insert(program_.look_ups[expr.id()].table);
    });
  }
  used.erase(effects::none);
  std::string text;
  for (const effects::Id id : used) {
    const effects::KeywordTable& table = program_.keyword_tables[id];
    std::string rows;
    for (const auto& [word, code] : table.codes)
      rows += fmt::format("  {{{}, {}}},\n", c_string(word), token(code));
    text += fmt::format(R"(
/* The words must stay in order. */
static const struct {{ const char *word; int token; }} keywords_{0}[] = {{
{1}}};

static int keyword_{0}(const char *word, int otherwise) {{
  int low = 0;
  int high = (int)(sizeof keywords_{0} / sizeof keywords_{0}[0]);
  while (low < high) {{
    const int middle = (low + high) / 2;
    const int order = {2}(word, keywords_{0}[middle].word);
    if (order == 0) return keywords_{0}[middle].token;
    if (order < 0) high = middle; else low = middle + 1;
  }}
  return otherwise;
}}
)",
                        id + 1, rows, table.ignores_case ? "strcasecmp" : "strcmp");
  }
  return text;
}

std::string CWriter::token(std::int64_t code) const {
  if (code == TokenCodes::error_code || code == TokenCodes::undefined_code) {
    return style_.is_embedded ? "plain_failure" : style_.failure;
  }
  const SymbolId terminal = model_.codes.terminal_of(code);
  if (terminal == no_symbol) return std::to_string(code);
  const std::string& name = model_.codes.terminals()[terminal].c_name;
  if (name.empty() && code < 256) return c_character(code);
  if (style_.constant_of && !style_.is_embedded) return style_.constant_of(terminal);
  if (name.empty() || !std::ranges::all_of(name, ascii::is_in_name)) return std::to_string(code);
  return style_.is_embedded ? "plain_token_" + name : name;
}

std::string CWriter::code(const effects::Statements& statements, const FlexRule* rule) {
  rule_ = rule;
  lines_.clear();
  labels_.clear();
  depth_ = 1;
  std::set<std::string> taken = global_names_;
  std::set<effects::Id> declared;
  const auto declare = [&](effects::Id id) {
    if (program_.variables[id].is_persistent || !declared.insert(id).second) return;
    choose_name(id, taken);
    line(declaration(id));
  };
  effects::for_each_expr(statements, [&](const effects::Expr& expr) {
    if (expr.op >= effects::Op::variable && expr.op <= effects::Op::buffer) declare(expr.id());
  });
  const bool ends_in_block =
      rule != nullptr && !statements.empty() && statements.back().kind == effects::Do::block;
  breakable_ = ends_in_block ? statements.back().id : effects::none;
  this->statements(statements);
  if (lines_.empty()) return ";";
  return lines_.size() == 1 ? fmt::format("{{ {} }}", trim(lines_[0]))
                            : fmt::format("{{\n{}\n}}", joined(lines_, "\n"));
}

void CWriter::statements(const effects::Statements& statements) {
  for (const effects::Statement& each : statements) statement(each);
}

void CWriter::statement(const effects::Statement& statement) {
  using effects::Do;
  comment_on(statement);
  if (statement.kind == Do::if_) return if_statement(statement);
  if (statement.kind == Do::loop) {
    const effects::Id outer = std::exchange(breakable_, statement.id);
    line(style_.is_embedded ? "for (;; PLAIN_ROUND()) {" : "for (;;) {");
    nested(statement.body);
    line("}");
    breakable_ = outer;
  } else if (statement.kind == Do::block) {
    statements(statement.body);
  } else {
    if (const std::string text = simple(statement); !text.empty()) line(text);
    return;
  }
  if (labels_.contains(statement.id)) line(fmt::format("done_{}:;", labels_[statement.id]));
}

void CWriter::if_statement(const effects::Statement& statement) {
  const std::string head = fmt::format("if ({})", operand(statement.operands[0]));
  const std::size_t first = lines_.size();
  line(head + " {");
  nested(statement.body);
  if (statement.otherwise.empty() && lines_.size() == first + 2 && lines_.back().ends_with(';') &&
      statement.body[0].kind != effects::Do::if_) {
    const std::string only(trim(lines_.back()));
    lines_.resize(first);
    return line(head + ' ' + only);
  }
  if (!statement.otherwise.empty()) {
    line("} else {");
    nested(statement.otherwise);
  }
  line("}");
}

void CWriter::nested(const effects::Statements& statements) {
  ++depth_;
  this->statements(statements);
  --depth_;
}

std::string CWriter::simple(const effects::Statement& statement) {
  using effects::Do;
  const std::vector<effects::Expr>& operands = statement.operands;
  const std::string failure = fmt::format("return {};", token(TokenCodes::undefined_code));
  switch (statement.kind) {
    case Do::assign: {
      const bool needs_cast =
          program_.variables[statement.id].type == effects::Type::text &&
          (operands[0].holds(effects::Op::literal) || operands[0].holds(effects::Op::element));
      return fmt::format(
          "{}{} = {};", variable(statement.id),
          operands.size() > 1 ? '[' + operand(operands[1]) + ']' : "",
          needs_cast ? "(char *)" + operand(operands[0], prefix_precedence) : operand(operands[0]));
    }
    case Do::store:
      return fmt::format("{} = (char){};", byte_at(operands[0]).text,
                         operand(operands[1], prefix_precedence));
    case Do::copy:
      return fmt::format("memmove({}, {}, {});", operand(operands[0]), operand(operands[1]),
                         operand(operands[2]));
    case Do::exit: return jump(statement.id);
    case Do::return_:
      return fmt::format("return {};", operands[0].is_constant() && operands[0].value > 255
                                           ? token(operands[0].value)
                                           : operand(operands[0]));
    case Do::fail: return failure;
    case Do::complain: return rule_ != nullptr && rule_->is_end_of_file ? failure : "";
    case Do::spoil:
    case Do::doubt:
    case Do::include: return "";
    default: return scanner_call(statement);
  }
}

std::string CWriter::scanner_call(const effects::Statement& statement) {
  using effects::Do;
  const std::string argument = statement.operands.empty() ? "" : operand(statement.operands[0]);
  const bool is_embedded = style_.is_embedded;
  switch (statement.kind) {
    case Do::reject: return "REJECT;";
    case Do::begin: return fmt::format("BEGIN({});", argument);
    case Do::push:
      return fmt::format("yy_push_state({}{});", argument, is_embedded ? ", yyscanner" : "");
    case Do::pop: return is_embedded ? "PLAIN_POP();" : "yy_pop_state();";
    case Do::less: return fmt::format("yyless({});", argument);
    case Do::more: return "yymore();";
    case Do::unput: return fmt::format("{}({});", is_embedded ? "PLAIN_UNPUT" : "unput", argument);
    case Do::input:
      return (names_[statement.id].empty() ? "" : names_[statement.id] + " = ") +
             (is_embedded ? "PLAIN_INPUT();" : "input();");
    default: return fmt::format("yy_set_bol({})", argument);
  }
}

std::string CWriter::jump(effects::Id label) {
  if (label == breakable_) return "break;";
  const auto entry = labels_.try_emplace(label, first_label_ + labels_.size()).first;
  return fmt::format("goto done_{};", entry->second);
}

void CWriter::comment_on(const effects::Statement& statement) {
  using effects::Do;
  using effects::Op;
  if (statement.kind >= Do::doubt || statement.kind == Do::spoil) comment(statement.id);
  for (const effects::Expr& root : statement.operands) {
    effects::for_each_part(root, [&](const effects::Expr& expr) {
      if (expr.op == Op::guess) {
        const effects::Guess& guess = program_.guesses[expr.id()];
        comment(guess.doubt, fmt::format("; it is taken to be {}", guess.value));
      } else if (expr.op == Op::look_up && !program_.look_ups[expr.id()].is_guarded) {
        comment(program_.look_ups[expr.id()].doubt);
      } else if (expr.op == Op::variable && program_.variables[expr.id()].is_shared) {
        comment(program_.variables[expr.id()].doubt);
      }
    });
  }
}

void CWriter::comment(effects::Id doubt, const std::string& more) {
  if (doubt == effects::none) return;
  Diagnostic warning = program_.doubts[doubt];
  warning.message += more;
  const std::string_view before = model_.source.text({0, warning.span.begin});
  line(c_comment(fmt::format("Doubt at line {}, `{}`: {}.", 1 + std::ranges::count(before, '\n'),
                             utf8::excerpt(model_.source.text(warning.span)), warning.message)));
  if (commented_.insert(doubt).second) doubts_.push_back(std::move(warning));
}

void CWriter::line(const std::string& text) {
  lines_.push_back(std::string(2 * depth_, ' ') + text);
}

CWriter::Text CWriter::expression(const effects::Expr& expr) const {
  using effects::Op;
  constexpr std::array<std::string_view, 9> casts{
      "",        "(bool)",           "(signed char)",    "(unsigned char)",
      "(short)", "(unsigned short)", "(long)(unsigned)", "(int)(unsigned)",
      "(size_t)"};
  switch (expr.op) {
    case Op::number: return {std::to_string(expr.value), expr.value < 0 ? prefix_precedence : 12};
    case Op::character: return {c_character(expr.value), expr.value < 0 ? prefix_precedence : 12};
    case Op::terminal: return {token(expr.value)};
    case Op::condition: return {condition_name(expr.id())};
    case Op::literal: return {c_string(program_.literals[expr.id()])};
    case Op::variable:
    case Op::buffer: return {variable(expr.id())};
    case Op::element:
      return {fmt::format("{}[{}]", variable(expr.id()), operand(expr.operands[0]))};
    case Op::text: return {"yytext"};
    case Op::length: return {"yyleng"};
    case Op::start: return {"YY_START"};
    case Op::top: return {style_.is_embedded ? "PLAIN_TOP()" : "yy_top_state()"};
    case Op::at_line_start: return {"YY_AT_BOL()"};
    case Op::binary: return binary(expr);
    case Op::negation:
      return {'!' + operand(expr.operands[0], prefix_precedence), prefix_precedence};
    case Op::narrow:
      return {std::string(casts[expr.id()]) + operand(expr.operands[0], prefix_precedence),
              prefix_precedence};
    case Op::byte: return byte_at(expr.operands[0]);
    case Op::call: return call(expr);
    case Op::guess: return {program_.guesses[expr.id()].value ? "true" : "false"};
    default: return {look_up(expr)};
  }
}

std::string CWriter::operand(const effects::Expr& expr, int precedence) const {
  const Text text = expression(expr);
  return text.precedence < precedence ? '(' + text.text + ')' : text.text;
}

/// Compilers warn unless the looser operators have their operands in parentheses.
CWriter::Text CWriter::binary(const effects::Expr& expr) const {
  const auto op = static_cast<c::Operator>(expr.value);
  const auto [text, precedence] = c::operator_syntax[expr.id()];
  const int least = op <= c::Operator::subtract ? precedence
                    : op >= c::Operator::both   ? 6
                    : c::is_comparison(op)      ? 9
                                                : prefix_precedence;
  const auto side = [&](std::size_t index) {
    const bool chains = expr.operands[index].is(op) && (index == 0 || op >= c::Operator::both) &&
                        !c::is_comparison(op);
    return operand(
        expr.operands[index],
        chains ? 0 : least + static_cast<int>(index == 1 && op <= c::Operator::subtract));
  };
  const std::string result = fmt::format("{} {} {}", side(0), text, side(1));
  if (!expr.is_unsigned() || c::is_comparison(op)) return {result, precedence};
  return {"(long)(" + result + ')', prefix_precedence};
}

CWriter::Text CWriter::byte_at(const effects::Expr& text) const {
  // `p + i - 1` is `p[i - 1]`.
  const effects::Expr* base = &text;
  effects::Expr index = effects::number(0);
  for (; base->is(c::Operator::add) || base->is(c::Operator::subtract); base = &base->operands[0]) {
    index =
        effects::binary(static_cast<c::Operator>(base->value), std::move(index), base->operands[1]);
  }
  return {fmt::format("{}[{}]", operand(*base, 12), operand(index))};
}

CWriter::Text CWriter::call(const effects::Expr& expr) const {
  using effects::Library;
  const auto function = static_cast<Library>(expr.value);
  std::vector<std::string> arguments;
  for (const effects::Expr& each : expr.operands) arguments.push_back(operand(each));
  std::string name(effects::library[expr.id()].name);
  if (style_.is_embedded && (function == Library::strdup || function == Library::strndup))
    name = "PLAIN->copy";
  const std::string text = fmt::format("{}({})", name, joined(arguments, ", "));
  const bool is_unsigned = function >= Library::strlen && function <= Library::strcspn;
  return is_unsigned ? Text{"(long)" + text, prefix_precedence} : Text{text};
}

std::string CWriter::look_up(const effects::Expr& expr) const {
  const effects::LookUp& look_up = program_.look_ups[expr.id()];
  const std::string otherwise = expr.op == effects::Op::is_keyword ? "0" : token(look_up.fallback);
  if (look_up.table == effects::none) return otherwise;
  return fmt::format("keyword_{}({}, {})", look_up.table + 1, operand(expr.operands[0]), otherwise);
}

std::string CWriter::variable(effects::Id id) const {
  const bool is_member =
      style_.is_embedded && program_.variables[id].is_persistent && !is_constant(id);
  return (is_member ? "PLAIN->state." : "") + names_[id];
}

}  // namespace twinparse::workbench
