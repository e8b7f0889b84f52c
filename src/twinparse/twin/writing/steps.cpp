#include "twinparse/twin/writing/steps.h"

#include <fmt/core.h>

#include <algorithm>

#include "twinparse/support/text.h"

namespace twinparse::twin {
namespace {

constexpr std::size_t fewest_cases = 3;
constexpr std::size_t most_labels_of_a_case = 8;

/// The tokens of a condition that only looks at the next one.
const Symbols* plain_tokens(const Condition& condition) {
  const Term& term = condition.front();
  const bool is_plain = condition.size() == 1 && term.ahead.size() == 1 &&
                        term == Term{.ahead = {{term.ahead.front().tokens}}};
  return is_plain ? &term.ahead.front().tokens : nullptr;
}

bool is_first_token_tested(const Branch& branch) {
  return !branch.body.empty() && branch.body.front().kind == Step::Kind::take &&
         std::ranges::all_of(branch.when, [&](const Term& term) {
           return term.held == no_symbol && !term.ahead.empty() &&
                  std::ranges::includes(branch.body.front().tokens, term.ahead.front().tokens);
         });
}

bool has_nonassoc(const Grammar& grammar) {
  return std::ranges::any_of(grammar.terminals(), [&](SymbolId id) {
    return grammar.symbol(id).precedence.associativity == workbench::Associativity::nonassoc;
  });
}

}  // namespace

StepWriter::StepWriter(const Plan& plan, const Names& names, ConditionWriter& conditions,
                       Code& code, SymbolId owner)
    : plan_(plan),
      names_(names),
      conditions_(conditions),
      code_(code),
      owner_(names.of_symbol(plan.grammar->visible(owner))) {}

void StepWriter::write(const Block& block) {
  for_each_step(block, [&](const Step& step) { has_nests_ |= step.kind == Step::Kind::nest; });
  write_steps(block, false);
}

void StepWriter::write_steps(Steps steps, bool is_tested) {
  for (const Step& step : steps) {
    switch (step.kind) {
      case Step::Kind::binary: write_binary(step); break;
      case Step::Kind::action: code_.line("// The grammar has an action here."); break;
      case Step::Kind::choice: write_choice(step); break;
      case Step::Kind::loop: write_loop(step); break;
      default: code_.line(statement_of(step, is_tested));
    }
    is_tested = false;
  }
}

std::string StepWriter::statement_of(const Step& step, bool is_tested) {
  switch (step.kind) {
    case Step::Kind::take:
      if (is_tested) return "take();";
      return "expect(" + conditions_.arguments_of(step.tokens, {owner_ + "_tokens"}) + ");";
    case Step::Kind::call: return call_of(step.call);
    case Step::Kind::nest: return "nest(phrase);";
    case Step::Kind::finish:
      return fmt::format("{}(phrase, {});",
                         plan_.grammar->is_helper(step.symbol) ? "end_group"
                         : has_nests_                          ? "finish_nested"
                                                               : "finish",
                         names_.rule(step.symbol));
    case Step::Kind::fail: return "fail();";
    default: return "";
  }
}

std::string StepWriter::call_of(Call call) const {
  std::string floor;
  if (call.floor.level != 0) floor = "Level::" + names_.levels().at(call.floor.level);
  if (call.floor.is_above) floor = "above(" + floor + ')';
  return names_.function(call.function) + '(' + floor + ");";
}

void StepWriter::write_binary(const Step& step) {
  code_.line("const Operator infix = operators[take()];");
  const bool has_floor = plan_.functions[step.call.function].has_floor;
  code_.line(names_.function(step.call.function) + (has_floor ? "(infix.right_level());" : "();"));
  if (has_nonassoc(*plan_.grammar)) code_.line("if (infix.forbids(operators[peek()])) fail();");
}

std::vector<std::string> StepWriter::wishes_for(const Block& body, bool is_loop) const {
  const Step::Kind first = body.empty() ? Step::Kind::finish : body.front().kind;
  if (first == Step::Kind::call) {
    const std::string name = names_.function(body.front().call.function) + "_start";
    return {name, name + "_in_" + owner_};
  }
  if (first == Step::Kind::fail) return {"not_after_" + owner_};
  if (first == Step::Kind::finish) return {"after_" + owner_};
  if (first == Step::Kind::binary) return {"binary_operators", owner_ + "_operators"};
  if (is_loop) return {owner_ + "_operators", owner_ + "_suffixes"};
  const bool is_prefix = body.size() > 1 && body[1].kind == Step::Kind::call;
  return {owner_ + (is_prefix ? "_prefixes" : "_tokens")};
}

StepWriter::Arm StepWriter::arm_of(const Branch& branch, bool is_loop) {
  const Symbols* const tokens = plain_tokens(branch.when);
  const bool is_tested = is_first_token_tested(branch);
  const std::vector<std::string> wishes = wishes_for(branch.body, is_loop);
  if (is_tested && tokens != nullptr && branch.body.size() > 1) {
    const std::string test = "accept(" + conditions_.arguments_of(*tokens, wishes) + ')';
    return {{{test}}, Steps(branch.body).subspan(1), false};
  }
  return {conditions_.test_of(branch.when, wishes), branch.body, is_tested};
}

void StepWriter::write_reads(const Step& step) {
  for (const ReadAhead& read : step.reads) {
    const std::string& name = names_.function(read.call.function);
    const Test test =
        conditions_.test_of(read.when, {name + "_start", name + "_start_in_" + owner_});
    code_.comment("Several alternatives start with " + name + ", so it is read first.");
    write_test(code_, "if (", test, ") {");
    code_.indent(1);
    code_.line(call_of(read.call));
    code_.line("put_back();");
    code_.close();
  }
}

/// An `if` without `else`, or a `while`.
void StepWriter::write_guarded(const std::string& keyword, const Arm& arm) {
  const std::string only = arm.steps.size() == 1 ? statement_of(arm.steps[0], arm.is_tested) : "";
  if (!only.empty() && arm.test.size() == 1) {
    const std::string line = fmt::format("{} ({}) {}", keyword, joined(arm.test[0], " && "), only);
    if (code_.fits(line)) return code_.line(line);
  }
  write_test(code_, keyword + " (", arm.test, ") {");
  code_.indent(1);
  write_steps(arm.steps, arm.is_tested);
  code_.close();
}

/// Writes `if` and each `else if`, but not the last closing brace.
void StepWriter::open_chain(const std::vector<const Branch*>& branches, bool is_loop) {
  for (const Branch* branch : branches) {
    const Arm arm = arm_of(*branch, is_loop);
    const bool is_first = branch == branches.front();
    if (!is_first) code_.indent(-1);
    write_test(code_, is_first ? "if (" : "} else if (", arm.test, ") {");
    code_.indent(1);
    if (arm.steps.empty()) code_.line("// Nothing is read here.");
    write_steps(arm.steps, arm.is_tested);
  }
}

void StepWriter::write_choice(const Step& step) {
  write_reads(step);
  if (step.branches.empty()) return write_steps(step.otherwise, false);
  const Branch& first = step.branches.front();
  if (step.branches.size() == 1 && step.otherwise.empty()) {
    return write_guarded("if", arm_of(first, false));
  }
  if (step.branches.size() == 1 && first.body.empty()) {
    const Test test = conditions_.test_of(first.when, wishes_for(first.body, false));
    return write_guarded("if", {negation_of(test), step.otherwise, false});
  }
  std::vector<const Branch*> chain;
  std::vector<const Branch*> cases;
  for (const Branch& branch : step.branches) {
    const Symbols* const tokens = plain_tokens(branch.when);
    (tokens != nullptr && tokens->size() <= most_labels_of_a_case ? cases : chain)
        .push_back(&branch);
  }
  if (cases.size() < fewest_cases) {
    cases.clear();
    chain.clear();
    for (const Branch& branch : step.branches) chain.push_back(&branch);
  }
  if (chain.empty()) return write_switch(cases, step.otherwise);
  open_chain(chain, false);
  if (!cases.empty() || !step.otherwise.empty()) {
    code_.indent(-1);
    code_.open("} else {");
    cases.empty() ? write_steps(step.otherwise, false) : write_switch(cases, step.otherwise);
  }
  code_.close();
}

void StepWriter::write_switch(const std::vector<const Branch*>& branches, const Block& otherwise) {
  code_.open("switch (peek()) {");
  for (const Branch* branch : branches) {
    const Symbols& tokens = *plain_tokens(branch->when);
    for (const SymbolId token : std::span(tokens).first(tokens.size() - 1)) {
      code_.line("case " + names_.token(token) + ':');
    }
    write_case("case " + names_.token(tokens.back()) + ':', branch->body,
               is_first_token_tested(*branch), false);
  }
  write_case("default:", otherwise, false, !otherwise.empty());
  code_.close();
}

void StepWriter::write_case(const std::string& label, Steps steps, bool is_tested, bool is_last) {
  if (steps.size() <= (is_last ? 2U : 1U)) {
    std::vector<std::string> parts{label};
    for (const Step& step : steps)
      parts.push_back(statement_of(step, is_tested && parts.size() == 1));
    if (!is_last) parts.emplace_back("break;");
    const std::string line = joined(parts, " ");
    if (std::ranges::count(parts, "") == 0 && code_.fits(line)) return code_.line(line);
  }
  code_.open(label);
  write_steps(steps, is_tested);
  if (!is_last || steps.back().kind == Step::Kind::action) code_.line("break;");
  code_.indent(-1);
}

void StepWriter::write_loop(const Step& step) {
  if (step.reads.empty() && step.branches.size() == 1) {
    return write_guarded("while", arm_of(step.branches.front(), true));
  }
  code_.open("while (true) {");
  write_reads(step);
  std::vector<const Branch*> chain;
  for (const Branch& branch : step.branches) chain.push_back(&branch);
  open_chain(chain, true);
  code_.indent(-1);
  code_.open("} else {");
  code_.line("break;");
  code_.close();
  code_.close();
}

}  // namespace twinparse::twin
