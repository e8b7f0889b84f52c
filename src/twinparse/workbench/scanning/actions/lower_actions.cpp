#include <fmt/core.h>

#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/scanning/actions/lowering.h"

namespace twinparse::workbench::effects {
namespace {

constexpr std::size_t max_lowered_nodes = 3'000'000;
constexpr int max_lowering_depth = 300;

bool has_return(const Statements& statements) {
  bool found = false;
  for_each_statement(statements, [&](const Statement& each) { found |= each.kind == Do::return_; });
  return found;
}

}  // namespace

// The first round only learns which variables are assigned at all. After it the facts only grow.
Program lower_actions(const Inputs& inputs) {
  std::size_t work = 0;
  Facts facts;
  for (bool is_first = true;; is_first = false) {
    Lowerer lowerer(inputs, facts, work);
    Program program = lowerer.lower();
    Facts found = lowerer.facts();
    if (found == facts) return program;
    for (auto& [key, fact] : found.variables) fact.may_be_unknown &= !is_first;
    facts = std::move(found);
  }
}

Lowerer::Lowerer(const Inputs& inputs, const Facts& before, std::size_t& work)
    : in_(inputs), before_(before), after_(before), work_(work) {}

Lowerer::Visit::Visit(Lowerer& lowerer, const Node& node)
    : lowerer_(lowerer), outer_place_(lowerer.place_) {
  if (node.place.begin != 0) lowerer.place_ = node.place;
  lowerer.work_ += 1 + lowerer.flow_.changes.size() / 16;
  if (lowerer.work_ > max_lowered_nodes || lowerer.depth_ == max_lowering_depth) {
    throw_limit(lowerer.in_.source, lowerer.place_,
                fmt::format("the C code passes the limit of {} levels or {} parts, with its "
                            "functions inlined",
                            max_lowering_depth, max_lowered_nodes));
  }
  ++lowerer.depth_;
}

Lowerer::Visit::~Visit() {
  --lowerer_.depth_;
  lowerer_.place_ = outer_place_;
}

Program Lowerer::lower() {
  program_.first = lower_code(nullptr, *in_.code.user_init);
  in_entry_ = true;
  program_.entry = lower_code(nullptr, *in_.code.entry);
  in_entry_ = false;
  program_.default_action = lower_code(in_.code.user_action, *in_.code.echo, true);
  for (std::size_t i = 0; i < in_.file.rules.size(); ++i) program_.actions.push_back(lower_rule(i));
  return std::move(program_);
}

Statements Lowerer::lower_code(const Node* prelude, const Node& code, bool is_action) {
  flow_ = {};
  complaint_.clear();
  passed_terminal_.reset();
  has_popped_buffer_ = false;
  text_region_ = add_variable("yytext", Type::text);
  Frame frame;
  frame.scopes = {entry_scope_, {}};
  frame_ = &frame;
  Statements result = collect([&] {
    block([&](Id label) {
      frame.end = frame.break_label = frame.continue_label = label;
      if (prelude != nullptr) statement(*prelude);
      has_unknown_call_ = false;
      statements(code.parts);
      if (is_action) end_action();
    });
  });
  if (in_entry_) entry_scope_ = frame.scopes.back();
  frame_ = nullptr;
  return result;
}

void Lowerer::end_action() {
  statement(*in_.code.action_end);
  if (in_.code.lacks_break && rule_ != nullptr) {
    emit(Do::doubt, doubt("YY_BREAK has no break, so this action runs on into the next, which is "
                          "not followed"));
  }
}

Statements Lowerer::lower_rule(std::size_t index) {
  rule_index_ = index;
  rule_ = &in_.file.rules[index];
  place_ = rule_->place;
  Statements result = lower_code(rule_->is_end_of_file ? nullptr : in_.code.user_action,
                                 *in_.code.actions[index], true);
  if (flow_.is_reached && !has_return(result)) {
    if (passed_terminal_) {
      result.push_back({Do::doubt, passed_terminal_->second});
      result.push_back({Do::return_, none, {passed_terminal_->first}});
    } else if (rule_->is_end_of_file && has_unknown_call_ && result.empty()) {
      result.push_back({Do::doubt, doubt("this action is unknown; it is taken to end the input")});
      result.push_back({Do::return_, none, {number(0)}});
    }
  }
  for (const c::Preprocessor::LeftOut& part : in_.code.left_out) {
    if (part.place.begin < rule_->action.begin || part.place.end > rule_->action.end) continue;
    place_ = part.place;
    const Id id =
        doubt(fmt::format("{} is taken as undefined, which leaves out code that decides "
                          "tokens",
                          part.macro));
    result.insert(result.begin(), {Do::doubt, id});
  }
  return result;
}

void Lowerer::emit(Do kind, Id id, std::vector<Expr> operands) {
  if (!flow_.is_reached) return;
  out_->push_back({kind, id, std::move(operands)});
  flow_.is_reached = kind != Do::return_ && kind != Do::fail && kind != Do::reject;
}

void Lowerer::fail(std::string_view how) {
  emit(Do::fail, literal(complaint_.empty() ? how : complaint_).id());
}

Id Lowerer::doubt(std::string message) {
  const auto [entry, is_new] =
      doubt_numbers_.try_emplace({place_.begin, message}, program_.doubts.size());
  if (is_new) program_.doubts.push_back(warning_at(place_, std::move(message)));
  return entry->second;
}

Expr Lowerer::literal(std::string_view text) {
  const auto [entry, is_new] =
      literal_numbers_.try_emplace(std::string(text), program_.literals.size());
  if (is_new) program_.literals.emplace_back(text);
  return {Op::literal, entry->second};
}

/// A variable is known only if it is on both ways.
Lowerer::Flow Lowerer::joined(Flow one, const Flow& other) const {
  if (!one.is_reached) return other;
  if (!other.is_reached) return one;
  std::erase_if(one.changes, [&](const auto& change) {
    return change.second == nullptr && !other.changes.contains(change.first);
  });
  for (const auto& [variable, unknown] : other.changes) {
    if (unknown == nullptr) continue;
    std::shared_ptr<const Value>& own = one.changes[variable];
    if (own == unknown) continue;
    const Value& clearer = own != nullptr && own->search != none ? *own : *unknown;
    own = std::make_shared<Value>(clearer.derived());
  }
  return one;
}

/// Adds to `start` what the round just lowered leaves unknown, and returns whether that is news.
bool Lowerer::widens(Flow& start, Id first_inner) const {
  Flow wider = joined(start, flow_);
  std::erase_if(wider.changes, [&](const auto& change) {
    return change.first >= first_inner && !program_.variables[change.first].is_persistent;
  });
  const auto is_alike = [](const auto& one, const auto& other) {
    return one.first == other.first && (one.second == nullptr) == (other.second == nullptr);
  };
  const bool is_news = !std::ranges::equal(wider.changes, start.changes, is_alike);
  start = std::move(wider);
  return is_news;
}

void Lowerer::leave(Id label) {
  if (!flow_.is_reached) return;
  emit(Do::exit, label);
  const auto [entry, is_new] = arrivals_.try_emplace(label, flow_);
  if (!is_new) entry->second = joined(std::move(entry->second), flow_);
  flow_.is_reached = false;
}

void Lowerer::arrive(Id label) {
  if (auto arrival = arrivals_.extract(label)) flow_ = joined(std::move(flow_), arrival.mapped());
}

bool mentions(std::string_view name, std::string_view parts) {
  const std::string small = utf8::ascii_lower_case(name);
  return std::ranges::any_of(split_at(parts, " "), [&](std::string_view part) {
    return small.find(part) != std::string::npos;
  });
}

}  // namespace twinparse::workbench::effects
