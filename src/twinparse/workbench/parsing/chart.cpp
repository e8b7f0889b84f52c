#include "twinparse/workbench/parsing/chart.h"

#include <fmt/core.h>

namespace twinparse::workbench {
namespace {

template <class Vector>
Chart::Index end_of(const Vector& vector) {
  return static_cast<Chart::Index>(vector.size());
}

template <class Vector>
void truncate(Vector& vector, Chart::Index size) {
  vector.erase(vector.begin() + size, vector.end());
}

}  // namespace

Chart::Chart(const ResolvedGrammar& language)
    : language_(language), call_of_(language.part_count(), none) {
  reset();
}

void Chart::reset() {
  items_.assign(1, {ResolvedGrammar::root, 0, 0});
  links_.clear();
  calls_.assign(1, {.distance = 0});
  sets_.assign(1, {0, 1, 0, 1});
}

void Chart::close(SymbolId lookahead) {
  const Set set = sets_.back();
  truncate(items_, set.closure);
  truncate(links_, set.links);
  truncate(calls_, set.calls);
  root_ = none;
  for (Index item = set.items; item < items_.size(); ++item) {
    const Production& production = language_.production(items_[item].production);
    if (items_[item].dot < production.rhs.size()) {
      const Part part = production.rhs[items_[item].dot];
      if (!language_.is_terminal(part)) predict(item, part, lookahead);
    } else if (items_[item].production == ResolvedGrammar::root) {
      root_ = item;
    } else if (lookahead == no_symbol || language_.may_end_at(production, lookahead)) {
      complete(item);
    }
    check_size();
  }
  steps_ += items_.size() - set.items + links_.size() - set.links;
}

void Chart::check_size() const {
  if (items_.size() + links_.size() > max_chart_entries) {
    throw LimitExceeded(fmt::format("the general parser passes its limit of {} items at token {}",
                                    max_chart_entries, sets_.size()));
  }
}

void Chart::predict(Index item, Part part, SymbolId lookahead) {
  Index& call = call_of_[part];
  if (call < sets_.back().calls || call >= calls_.size() || calls_[call].part != part) {
    call = end_of(calls_);
    calls_.push_back({part});
    for (const ProductionId id : language_.productions_of(part)) {
      if (lookahead == no_symbol || language_.may_start_at(id, lookahead))
        items_.push_back({id, 0, call});
    }
    steps_ += language_.productions_of(part).size() / 4;
  }
  items_[item].next_in_list = calls_[call].waiting;
  calls_[call].waiting = item;
  for (Index empty = calls_[call].empty; empty != none; empty = items_[empty].next_in_list) {
    advance(item, empty);
  }
}

void Chart::complete(Index item) {
  const Index call = items_[item].call;
  // More items may yet come to wait for a call of this very position.
  if (call >= sets_.back().calls) {
    items_[item].next_in_list = calls_[call].empty;
    calls_[call].empty = item;
  }
  for (Index waiter = calls_[call].waiting; waiter != none; waiter = items_[waiter].next_in_list) {
    advance(waiter, item);
  }
}

void Chart::advance(Index before, Index child) {
  Entry moved{
      items_[before].production, items_[before].dot + 1, items_[before].call, {before, child}};
  Index& latest = calls_[moved.call].latest;
  if (latest >= sets_.back().closure && latest < items_.size() &&
      items_[latest].call == moved.call) {
    moved.next_of_call = latest;
  }
  for (Index other = moved.next_of_call; other != none; other = items_[other].next_of_call) {
    Entry& known = items_[other];
    if (known.production == moved.production && known.dot == moved.dot) {
      links_.push_back({before, child, known.link.next});
      known.link.next = end_of(links_) - 1;
      return;
    }
  }
  latest = end_of(items_);
  items_.push_back(moved);
}

bool Chart::scan(SymbolId token) {
  const Index end = end_of(items_);
  for (Index before = sets_.back().items; before < end; ++before) {
    const Entry& item = items_[before];
    if (expected_by(item) == token)
      items_.push_back({item.production, item.dot + 1, item.call, {before}});
  }
  steps_ += (end - sets_.back().items) / 4;
  if (items_.size() == end) return false;
  sets_.push_back({end, end_of(items_), end_of(links_), end_of(calls_)});
  return true;
}

void Chart::retract() {
  truncate(items_, sets_.back().items);
  truncate(links_, sets_.back().links);
  truncate(calls_, sets_.back().calls);
  sets_.pop_back();
}

std::size_t Chart::read(std::span<const SymbolId> tokens) {
  reset();
  for (std::size_t count = 0; count < tokens.size(); ++count) {
    close(tokens[count]);
    if (!scan(tokens[count])) return count;
  }
  return tokens.size();
}

bool Chart::finish() {
  close(end_of_input);
  return root_ != none;
}

void Chart::measure() {
  for (bool changed = true; changed;) {
    changed = false;
    for (Index call = sets_.back().calls; call < calls_.size(); ++call) {
      for (Index at = calls_[call].waiting; at != none; at = items_[at].next_in_list) {
        const Entry& waiter = items_[at];
        const Length distance = add_lengths(
            language_.length_from(waiter.production, waiter.dot + 1), calls_[waiter.call].distance);
        if (distance < calls_[call].distance) {
          calls_[call].distance = distance;
          changed = true;
        }
      }
    }
  }
}

}  // namespace twinparse::workbench
