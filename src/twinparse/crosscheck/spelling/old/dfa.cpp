#include "twinparse/crosscheck/spelling/old/dfa.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <unordered_set>
#include <utility>

#include "twinparse/syntax/stated_limits.h"

namespace twinparse::workbench::old {
namespace {

constexpr std::size_t max_states = 50'000;

using NodeSet = std::vector<std::size_t>;

/// Thompson's construction, built from each expression's end to its start.
class Nfa {
 public:
  struct Node {
    ByteSet bytes{};  ///< if there are none, the node is passed without reading
    NodeSet next{};
    std::size_t expression = Dfa::no_expression;  ///< the one that ends here
  };

  explicit Nfa(const std::vector<Regex>& expressions) {
    for (std::size_t i = 0; i < expressions.size(); ++i) {
      entries_.push_back(compile(expressions[i], add({.expression = i})));
    }
    marks_.resize(nodes_.size());
  }

  [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }

  NodeSet start(NodeSet expressions) {
    std::ranges::transform(expressions, expressions.begin(),
                           [&](std::size_t expression) { return entries_[expression]; });
    return closure(std::move(expressions));
  }

  NodeSet step(const NodeSet& from, std::size_t byte) {
    NodeSet targets;
    for (const std::size_t node : from) {
      if (nodes_[node].bytes[byte]) targets.push_back(nodes_[node].next.front());
    }
    return closure(std::move(targets));
  }

 private:
  NodeSet closure(NodeSet open) {
    NodeSet result;
    ++mark_;
    while (!open.empty()) {
      const std::size_t id = open.back();
      open.pop_back();
      const Node& node = nodes_[id];
      if (std::exchange(marks_[id], mark_) == mark_) continue;
      if (node.bytes.any() || node.next.empty()) {
        result.push_back(id);
      } else {
        open.insert(open.end(), node.next.begin(), node.next.end());
      }
    }
    std::ranges::sort(result);
    return result;
  }

  std::size_t add(Node node) {
    nodes_.push_back(std::move(node));
    return nodes_.size() - 1;
  }

  // NOLINTNEXTLINE(misc-no-recursion): the pattern reader limits the depth
  std::size_t compile(const Regex& regex, std::size_t after) {
    if (regex.kind == Regex::Kind::bytes) {
      return regex.bytes.any() ? add({regex.bytes, {after}}) : add({});
    }
    if (regex.kind == Regex::Kind::sequence) {
      for (auto item = regex.items.rbegin(); item != regex.items.rend(); ++item) {
        after = compile(*item, after);
      }
      return after;
    }
    const bool repeats = regex.kind == Regex::Kind::one_or_more;
    const std::size_t fork = add({});
    NodeSet branches;
    for (const Regex& item : regex.items) {
      branches.push_back(compile(item, repeats ? fork : after));
    }
    if (regex.kind != Regex::Kind::choice) branches.push_back(after);
    nodes_[fork].next = branches;
    return repeats ? branches.front() : fork;
  }

  std::vector<Node> nodes_;
  NodeSet entries_;
  std::vector<std::size_t> marks_;
  std::size_t mark_ = 0;
};

/// Fills `class_of`, and returns one byte of each class.
std::vector<std::size_t> classify_bytes(const Nfa& nfa, std::array<std::size_t, 256>& class_of) {
  std::unordered_set<ByteSet> sets;
  for (const Nfa::Node& node : nfa.nodes()) sets.insert(node.bytes);
  std::map<std::vector<bool>, std::size_t> classes;
  std::vector<std::size_t> members;
  for (std::size_t byte = 0; byte < class_of.size(); ++byte) {
    std::vector<bool> signature;
    signature.reserve(sets.size());
    for (const ByteSet& set : sets) signature.push_back(set[byte]);
    class_of[byte] = classes.try_emplace(signature, classes.size()).first->second;
    members.resize(classes.size(), byte);
  }
  return members;
}

/// Digits start at 1, since a sample 0 would often be a divisor.
std::string bytes_by_preference() {
  std::string bytes =
      "abcdfghjkmnpqrstuvwxyzeilo1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ_"
      "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~\n \t";
  for (int byte = 1; byte < 256; ++byte) {
    if (bytes.find(static_cast<char>(byte)) == std::string::npos) {
      bytes += static_cast<char>(byte);
    }
  }
  return bytes;
}

}  // namespace

Dfa::Dfa(const std::vector<Regex>& expressions, const std::vector<std::vector<std::size_t>>& starts)
    : expression_count_(expressions.size()) {
  Nfa nfa(expressions);
  const std::vector<std::size_t> class_members = classify_bytes(nfa, class_of_);
  class_count_ = class_members.size();

  std::map<NodeSet, State> numbers;
  std::vector<const NodeSet*> sets;
  const auto state_of = [&](NodeSet set) {
    const auto [entry, is_new] = numbers.try_emplace(std::move(set), sets.size());
    if (is_new) sets.push_back(&entry->first);
    return entry->second;
  };
  state_of({});  // dead
  for (const std::vector<std::size_t>& start : starts) {
    starts_.push_back(state_of(nfa.start(start)));
  }
  while (winners_.size() < sets.size()) {
    if (sets.size() > max_states) {
      throw LimitExceeded(fmt::format("the scanner passes the limit of {} states", max_states));
    }
    const NodeSet& set = *sets[winners_.size()];
    winners_.push_back(no_expression);
    for (const std::size_t node : set) {
      winners_.back() = std::min(winners_.back(), nfa.nodes()[node].expression);
    }
    for (const std::size_t byte : class_members) moves_.push_back(state_of(nfa.step(set, byte)));
  }
}

Dfa::Match Dfa::longest_match(std::size_t start, std::string_view text) const {
  Match match;
  State state = starts_[start];
  for (std::size_t i = 0; i < text.size() && state != dead; ++i) {
    state = next(state, text[i]);
    if (winners_[state] != no_expression) match = {winners_[state], i + 1};
  }
  return match;
}

std::vector<std::vector<std::string>> Dfa::samples(std::size_t start) const {
  constexpr int most_visits = 3;
  constexpr std::size_t longest = 200;
  static const std::string bytes = bytes_by_preference();
  std::vector<std::vector<std::string>> result(expression_count_);
  std::vector<int> visits(winners_.size());
  std::deque<std::pair<State, std::string>> open{{starts_[start], ""}};
  for (; !open.empty() && open.front().second.size() < longest; open.pop_front()) {
    const auto& [state, text] = open.front();
    for (const char byte : bytes) {
      const State target = next(state, byte);
      const bool is_mere_capital =
          byte >= 'A' && byte <= 'Z' && target == next(state, static_cast<char>(byte - 'A' + 'a'));
      if (target == dead || is_mere_capital || ++visits[target] > most_visits) continue;
      open.emplace_back(target, text + byte);
      if (winners_[target] != no_expression) result[winners_[target]].push_back(text + byte);
    }
  }
  return result;
}

}  // namespace twinparse::workbench::old
