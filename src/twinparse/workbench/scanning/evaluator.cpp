#include "twinparse/workbench/scanning/evaluator.h"

#include <algorithm>

#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/scanning/patterns/byte_class.h"

namespace twinparse::workbench {
namespace {

using effects::Library;

constexpr std::uint32_t max_reads_past_end = 1000;

int compare_strings(std::string_view left, std::string_view right, bool ignores_case) {
  const auto code_at = [&](std::string_view text, std::size_t index) -> int {
    if (index >= text.size()) return 0;
    return static_cast<unsigned char>(text[index]) |
           (ignores_case && ascii::is_upper(text[index]) ? 0x20 : 0);
  };
  std::size_t at = 0;
  while (at < left.size() && code_at(left, at) == code_at(right, at)) ++at;
  return code_at(left, at) - code_at(right, at);
}

/// `tolower`, `isdigit` and their like.
std::int64_t character_function(Library function, std::int64_t code) {
  static const auto classes = [] {
    std::array<ByteSet, effects::library.size()> sets;
    for (std::size_t i = 0; i < sets.size(); ++i)
      sets[i] = named_byte_class(effects::library[i].name.substr(2));
    return sets;
  }();
  const bool is_member =
      code >= 0 && code < 256 &&
      classes[static_cast<std::size_t>(function)][static_cast<std::size_t>(code)];
  if (function > Library::toupper) return is_member;
  const bool is_letter = code > 0 && code < 128 && ascii::is_letter(static_cast<char>(code));
  return is_letter && !is_member ? code ^ 0x20 : code;
}

}  // namespace

Run Evaluator::evaluate(const effects::Statements& statements, std::span<const effects::Id> flipped,
                        std::uint64_t max_steps) {
  run_ = {};
  flipped_ = flipped;
  reads_past_end_ = 0;
  last_step_ = max_steps_ = max_steps;
  farthest_ = memory_.registers.position;
  execute(statements);
  return std::move(run_);
}

effects::Id Evaluator::execute(const effects::Statements& statements) {
  for (const effects::Statement& statement : statements) {
    ++run_.steps;
    if (const effects::Id jump = execute(statement); jump != effects::none) return jump;
  }
  return effects::none;
}

effects::Id Evaluator::execute(const effects::Statement& statement) {
  using effects::Do;
  const std::vector<effects::Expr>& operands = statement.operands;
  effects::Id jump = effects::none;
  switch (statement.kind) {
    case Do::assign:
      memory_.set(statement.id, operands.size() > 1 ? value(operands[1]) : 0, value(operands[0]));
      break;
    case Do::store:
      memory_.put_byte(value(operands[0]), static_cast<char>(value(operands[1])));
      break;
    case Do::copy: copy(statement); break;
    case Do::if_: return execute(value(operands[0]) != 0 ? statement.body : statement.otherwise);
    case Do::block: jump = execute(statement.body); break;
    case Do::loop:
      while ((jump = execute(statement.body)) == effects::none) {
        if (++run_.steps > last_step_) return end_with(Run::Kind::never);
      }
      break;
    case Do::exit: return statement.id;
    case Do::return_: run_.code = value(operands[0]); return end_with(Run::Kind::returns);
    case Do::fail: return end_with(Run::Kind::fails, program_.literals[statement.id]);
    case Do::reject: return end_with(Run::Kind::rejects);
    case Do::complain: run_.complaint = statement.id; break;
    case Do::spoil:
    case Do::doubt:
    case Do::include: raise(statement.id); break;
    default: return act_on_scanner(statement);
  }
  return jump == statement.id ? effects::none : jump;
}

effects::Id Evaluator::act_on_scanner(const effects::Statement& statement) {
  using effects::Do;
  Registers& registers = memory_.registers;
  const std::int64_t operand = statement.operands.empty() ? 0 : value(statement.operands[0]);
  switch (statement.kind) {
    case Do::push: memory_.push(registers.condition); [[fallthrough]];
    case Do::begin: registers.condition = static_cast<ConditionId>(operand); break;
    case Do::pop:
      if (registers.stack == 0)
        return end_with(Run::Kind::fails, "it pops an empty stack of start conditions");
      registers.condition = memory_.pop();
      break;
    case Do::less:
      registers.position = registers.text_end =
          registers.text_begin +
          std::clamp<Offset>(operand, 0, std::ssize(memory_.input()) - registers.text_begin);
      break;
    case Do::more: registers.keeps_text = true; break;
    case Do::unput:
      // After `input()` has met the end, Flex cannot take that back either.
      if (!run_.read_past_end || operand > 0) memory_.unput(static_cast<char>(operand));
      break;
    case Do::input: memory_.set(statement.id, 0, read_input()); break;
    default: registers.at_line_start = operand != 0;
  }
  return effects::none;
}

effects::Id Evaluator::end_with(Run::Kind kind, std::string_view failure) {
  run_.kind = kind;
  run_.failure = failure;
  return ended;
}

void Evaluator::copy(const effects::Statement& statement) {
  const std::int64_t to = value(statement.operands[0]);
  const std::string bytes(string_at(value(statement.operands[1])));
  const std::int64_t count = std::min(value(statement.operands[2]), std::ssize(bytes) + 1);
  for (std::int64_t i = 0; i < count; ++i) {
    memory_.put_byte(c::apply(c::Operator::add, to, i), bytes[static_cast<std::size_t>(i)]);
  }
  run_.steps += bytes.size() / 2;
}

/// At the end of the input Flex 2.6.4 gives 0, and not `EOF`.
std::int64_t Evaluator::read_input() {
  Registers& registers = memory_.registers;
  if (registers.position == std::ssize(memory_.input())) {
    run_.read_past_end = true;
    // Spelling tries many texts that end too soon, so a loop that waits for more must end early.
    if (++reads_past_end_ > max_reads_past_end) last_step_ = 0;
    return 0;
  }
  const char byte = memory_.input().data()[registers.position++];
  registers.at_line_start = byte == '\n';
  if (registers.position > farthest_ && flipped_.empty()) {
    farthest_ = registers.position;
    last_step_ = run_.steps + max_steps_;
  }
  return static_cast<unsigned char>(byte);
}

std::int64_t Evaluator::value(const effects::Expr& expr) {
  using effects::Op;
  const Registers& registers = memory_.registers;
  switch (expr.op) {
    case Op::literal: return Memory::literal(expr.id());
    case Op::variable: return variable(expr.id());
    case Op::element: return memory_.get(expr.id(), value(expr.operands[0]));
    case Op::buffer: return memory_.buffer(expr.id());
    case Op::text: return memory_.matched_text();
    case Op::length: return registers.text_end - registers.text_begin;
    case Op::start: return registers.condition;
    case Op::top: return registers.stack == 0 ? registers.condition : memory_.top();
    case Op::at_line_start: return registers.at_line_start;
    case Op::binary: return binary(expr);
    case Op::negation: return value(expr.operands[0]) == 0;
    case Op::narrow:
      return effects::narrowed(static_cast<effects::Type>(expr.value), value(expr.operands[0]));
    case Op::byte: return static_cast<signed char>(memory_.byte_at(value(expr.operands[0])));
    case Op::call: return call(expr);
    case Op::guess: return guess(expr.id());
    case Op::look_up:
    case Op::is_keyword: return keyword(expr);
    default: return expr.value;
  }
}

std::int64_t Evaluator::variable(effects::Id id) {
  const std::int64_t held = memory_.get(id);
  const effects::Variable& variable = program_.variables[id];
  if (held == Memory::unset || variable.is_shared) raise(variable.doubt);
  return held == Memory::unset ? 0 : held;
}

std::int64_t Evaluator::binary(const effects::Expr& expr) {
  const auto op = static_cast<c::Operator>(expr.value);
  const std::int64_t left = value(expr.operands[0]);
  ++run_.steps;
  if (op == (left != 0 ? c::Operator::either : c::Operator::both)) return left != 0;
  const std::int64_t right = value(expr.operands[1]);
  return expr.is_unsigned() ? c::apply_unsigned(op, left, right) : c::apply(op, left, right);
}

std::int64_t Evaluator::call(const effects::Expr& expr) {
  const auto function = static_cast<Library>(expr.value);
  std::array<std::int64_t, 3> arguments{};
  for (std::size_t i = 0; i < expr.operands.size(); ++i) arguments[i] = value(expr.operands[i]);
  if (function >= Library::tolower) return character_function(function, arguments[0]);
  const std::string_view text = string_at(arguments[0]);
  const std::string_view other = string_at(arguments[1]);
  const auto byte = static_cast<char>(arguments[1]);
  const auto count = static_cast<std::size_t>(arguments[2]);
  const auto length = [&](std::size_t at) {
    return static_cast<std::int64_t>(std::min(at, text.size()));
  };
  const auto found = [&](std::size_t at) {
    return at == std::string_view::npos ? 0 : arguments[0] + length(at);
  };
  switch (function) {
    case Library::strcmp:
    case Library::strcasecmp: return compare_strings(text, other, function == Library::strcasecmp);
    case Library::strncmp:
    case Library::strncasecmp:
      return compare_strings(text.substr(0, count), other.substr(0, count),
                             function == Library::strncasecmp);
    case Library::strlen: return std::ssize(text);
    case Library::strspn: return length(text.find_first_not_of(other));
    case Library::strcspn: return length(text.find_first_of(other));
    case Library::strchr: return found(byte == '\0' ? text.size() : text.find(byte));
    case Library::strrchr: return found(byte == '\0' ? text.size() : text.rfind(byte));
    case Library::strstr: return found(text.find(other));
    case Library::strpbrk: return found(text.find_first_of(other));
    default:
      run_.steps += 8 + text.size() / 4;  // so that the limit on steps bounds memory too
      return memory_.add_copy(function == Library::strdup
                                  ? text
                                  : text.substr(0, static_cast<std::size_t>(arguments[1])));
  }
}

std::int64_t Evaluator::guess(effects::Id id) {
  const bool usual = program_.guesses[id].value;
  if (std::ranges::count(run_.guesses, id) > 0) return usual;
  run_.guesses.push_back(id);
  return usual != (std::ranges::count(flipped_, id) > 0);
}

std::int64_t Evaluator::keyword(const effects::Expr& expr) {
  const effects::LookUp& look_up = program_.look_ups[expr.id()];
  const bool only_asks = expr.op == effects::Op::is_keyword;
  if (look_up.table != effects::none) {
    const effects::KeywordTable& table = program_.keyword_tables[look_up.table];
    const std::string_view word = string_at(value(expr.operands[0]));
    const std::string small = utf8::ascii_lower_case(word);
    const auto found = table.codes.find(table.ignores_case ? small : word);
    if (found != table.codes.end()) return only_asks ? 1 : found->second;
    if (table.codes.contains(small)) raise(table.case_doubt);
  }
  if (only_asks) return 0;
  raise(look_up.doubt);
  return look_up.fallback;
}

std::string_view Evaluator::string_at(std::int64_t text) {
  const std::string_view bytes = memory_.string_at(text);
  run_.steps += 1 + bytes.size() / 128;
  return bytes;
}

void Evaluator::raise(effects::Id doubt) {
  if (doubt != effects::none && std::ranges::count(run_.doubts, doubt) == 0)
    run_.doubts.push_back(doubt);
}

}  // namespace twinparse::workbench
