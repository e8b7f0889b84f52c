#include "twinparse/workbench/scanning/matcher.h"

#include <algorithm>

namespace twinparse::workbench {

Match Matcher::longest(const Registers& from) {
  const Dfa& dfa = automaton_.dfa();
  Dfa::State state = automaton_.start(from.condition, from.at_line_start);
  const bool is_behind = is_far_behind(from.position);
  if (!notes_.empty() && (!is_behind || noted_version_ != memory_.input_version()))
    notes_ = decltype(notes_)();
  if (is_behind) return longest_with_notes(state, from.position);
  const char* const bytes = memory_.input().data();
  const Offset size = std::ssize(memory_.input());
  Match match;
  Offset at = from.position;
  while (at < size && (state = dfa.next(state, bytes[at++])) != Dfa::dead) {
    if (const std::uint32_t rule = dfa.winner(state); rule != Dfa::no_expression)
      match = {rule, at};
  }
  work_ += static_cast<std::uint64_t>(at - from.position);
  farthest_ = std::max(farthest_, at);
  return match;
}

Match Matcher::longest_with_notes(Dfa::State state, Offset at) {
  const Dfa& dfa = automaton_.dfa();
  const char* const bytes = memory_.input().data();
  std::vector<std::pair<std::int64_t, Offset>> passed;
  Match match;
  for (; at < std::ssize(memory_.input()); ++work_) {
    state = dfa.next(state, bytes[at++]);
    if (state == Dfa::dead) break;
    if (const std::uint32_t rule = dfa.winner(state); rule != Dfa::no_expression)
      match = {rule, at};
    if (at % stride != 0) continue;
    const std::int64_t key = at / stride * std::int64_t{Dfa::max_states + 1} + state;
    if (const auto note = notes_.find(key); note != notes_.end()) {
      if (note->second.rule != Dfa::no_expression) match = note->second;
      break;
    }
    passed.emplace_back(key, at);
  }
  for (const auto& [key, position] : passed) notes_[key] = match.end >= position ? match : Match();
  noted_version_ = memory_.input_version();
  farthest_ = std::max(farthest_, at);
  return match;
}

std::vector<Match> Matcher::all(const Registers& from) {
  const Dfa& dfa = automaton_.dfa();
  Dfa::State state = automaton_.start(from.condition, from.at_line_start);
  std::vector<Match> matches;
  for (Offset at = from.position; at < std::ssize(memory_.input()) && state != Dfa::dead; ++work_) {
    state = dfa.next(state, memory_.input().data()[at++]);
    const std::span<const std::uint32_t> rules = dfa.matches(state);
    for (auto rule = rules.rbegin(); rule != rules.rend(); ++rule) matches.push_back({*rule, at});
  }
  return matches;
}

}  // namespace twinparse::workbench
