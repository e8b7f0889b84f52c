#include "twinparse/workbench/sentences/enumerator.h"

#include <algorithm>
#include <utility>

namespace twinparse::workbench {

Enumerator::Enumerator(const ResolvedGrammar& language, std::size_t max_length)
    : chart_(language),
      max_length_(max_length),
      alphabet_(language.alphabet()),
      distances_(language.grammar().symbol_count(), no_length) {}

void Enumerator::start_with(std::span<const SymbolId> prefix) {
  chart_.reset();
  options_.clear();
  sentence_.assign(prefix.begin(), prefix.end());
  prefix_length_ = prefix.size();
  const bool is_viable = std::ranges::all_of(prefix, [&](SymbolId token) {
    chart_.close(token);
    chart_.measure();
    return chart_.scan(token);
  });
  next_length_ = is_viable ? static_cast<Length>(prefix.size()) : no_length;
}

const Sentence* Enumerator::next() {
  while (!watcher_ || watcher_(chart_.steps())) {
    if (options_.empty()) {
      length_ = next_length_;
      if (length_ > max_length_ || length_ >= longest_length) break;
      next_length_ = no_length;
      if (visit()) return &sentence_;
      continue;
    }
    const SymbolId token = options_.back();
    options_.pop_back();
    if (token != no_symbol) {
      if (descend(token) && visit()) return &sentence_;
    } else if (sentence_.size() > prefix_length_) {
      sentence_.pop_back();
      chart_.retract();
    }
  }
  return nullptr;
}

/// Arrives at a prefix. Returns whether it is a sentence of the length that is sought.
bool Enumerator::visit() {
  options_.push_back(no_symbol);
  if (sentence_.size() == length_) {
    next_length_ = length_ + 1;
    return chart_.finish();
  }
  chart_.close(no_symbol);
  chart_.measure();
  add_options();
  return false;
}

void Enumerator::add_options() {
  for (const Chart::Entry& item : chart_.current_items()) {
    const Part part = chart_.expected_by(item);
    if (chart_.language().is_terminal(part)) {
      distances_[part] = std::min(distances_[part], chart_.distance_to_end(item));
    }
  }
  for (auto token = alphabet_.rbegin(); token != alphabet_.rend(); ++token) {
    const Length distance = std::exchange(distances_[*token], no_length);
    const Length shortest = add_lengths(static_cast<Length>(sentence_.size()), distance);
    if (shortest <= length_) {
      options_.push_back(*token);
    } else {
      next_length_ = std::min(next_length_, shortest);
    }
  }
}

bool Enumerator::descend(SymbolId token) {
  if (chart_.language().has_bans()) {
    chart_.close(token);
    chart_.measure();
  }
  if (!chart_.scan(token)) return false;
  sentence_.push_back(token);
  return true;
}

Completer::Completer(const ResolvedGrammar& language) : enumerator_(language, longest_length) {}

std::optional<Sentence> Completer::complete(std::span<const SymbolId> prefix) {
  enumerator_.start_with(prefix);
  // Only bans make the search turn back, and they can leave a prefix with no end at all.
  constexpr int most_moves = 2000;
  enumerator_.watch([moves = 0](std::uint64_t) mutable { return ++moves <= most_moves; });
  const Sentence* const sentence = enumerator_.next();
  return sentence == nullptr ? std::nullopt : std::optional(*sentence);
}

}  // namespace twinparse::workbench
