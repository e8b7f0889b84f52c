#include "twinparse/workbench/scanning/patterns/dfa.h"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

namespace twinparse::workbench {
namespace {

/// Nodes visited while the states are made: about half a second.
constexpr std::size_t max_subset_work = 100'000'000;
/// Nodes in all states together, at four bytes each.
constexpr std::size_t max_subset_nodes = 20'000'000;

using NodeSet = std::vector<std::uint32_t>;

struct NodeSetHash {
  std::size_t operator()(const NodeSet& set) const {
    std::size_t hash = set.size();
    for (const std::uint32_t node : set) hash = hash * 1'000'003 + node;
    return hash;
  }
};

/// Thompson's construction, built from each expression's end to its start.
class Nfa {
 public:
  enum class Kind : std::uint8_t { fork, read, end };

  struct Node {
    Kind kind = Kind::fork;
    std::uint32_t expression = 0;
    std::uint32_t bytes = 0;  ///< an index of `byte_sets()`
    NodeSet next{};
  };

  explicit Nfa(const std::vector<Regex>& expressions) {
    for (; expression_ < expressions.size(); ++expression_) {
      entries_.push_back(compile(expressions[expression_], add(Kind::end)));
    }
    marks_.resize(nodes_.size());
  }

  [[nodiscard]] const Node& node(std::uint32_t id) const { return nodes_[id]; }
  [[nodiscard]] const std::vector<ByteSet>& byte_sets() const { return byte_sets_; }
  [[nodiscard]] std::uint32_t entry(std::uint32_t expression) const { return entries_[expression]; }

  /// The nodes that read or end, and that `open` reaches without reading.
  NodeSet closure(NodeSet open, std::size_t& work) {
    NodeSet result;
    ++mark_;
    for (; !open.empty(); ++work) {
      const std::uint32_t id = open.back();
      open.pop_back();
      if (std::exchange(marks_[id], mark_) == mark_) continue;
      if (nodes_[id].kind == Kind::fork) {
        open.insert(open.end(), nodes_[id].next.begin(), nodes_[id].next.end());
      } else {
        result.push_back(id);
      }
    }
    std::ranges::sort(result);
    work += 4 * result.size();
    return result;
  }

  /// The expression with the most nodes in `set`.
  [[nodiscard]] std::uint32_t busiest(const NodeSet& set) const {
    std::vector<std::size_t> counts(entries_.size());
    for (const std::uint32_t id : set) ++counts[nodes_[id].expression];
    return static_cast<std::uint32_t>(std::ranges::max_element(counts) - counts.begin());
  }

 private:
  std::uint32_t add(Kind kind, std::uint32_t bytes = 0, NodeSet next = {}) {
    nodes_.push_back({kind, expression_, bytes, std::move(next)});
    return static_cast<std::uint32_t>(nodes_.size() - 1);
  }

  std::uint32_t compile(const Regex& regex, std::uint32_t after) {
    if (regex.kind == Regex::Kind::bytes) {
      const auto [set, is_new] = set_numbers_.try_emplace(regex.bytes, byte_sets_.size());
      if (is_new) byte_sets_.push_back(regex.bytes);
      return add(Kind::read, set->second, {after});
    }
    if (regex.kind == Regex::Kind::sequence) {
      // In a run of optional items, a skip goes past all that are equal, so `a{0,n}` is linear.
      std::uint32_t past_run = after;
      for (auto item = regex.items.rbegin(); item != regex.items.rend(); ++item) {
        const bool continues_run = item->kind == Regex::Kind::optional &&
                                   item != regex.items.rbegin() && is_same(*item, item[-1]);
        if (!continues_run) past_run = after;
        after = continues_run ? add(Kind::fork, 0, {compile(item->items[0], after), past_run})
                              : compile(*item, after);
      }
      return after;
    }
    const bool repeats = regex.kind == Regex::Kind::one_or_more;
    const std::uint32_t fork = add(Kind::fork);
    NodeSet branches;
    for (const Regex& item : regex.items) branches.push_back(compile(item, repeats ? fork : after));
    if (regex.kind != Regex::Kind::choice) branches.push_back(after);
    nodes_[fork].next = branches;
    return repeats ? branches.front() : fork;
  }

  static bool is_same(const Regex& one, const Regex& other) {
    return one.kind == other.kind && one.bytes == other.bytes &&
           std::ranges::equal(one.items, other.items, is_same);
  }

  std::vector<Node> nodes_;
  std::vector<ByteSet> byte_sets_;
  std::unordered_map<ByteSet, std::uint32_t> set_numbers_;
  NodeSet entries_;
  std::uint32_t expression_ = 0;
  std::vector<std::size_t> marks_;
  std::size_t mark_ = 0;
};

/// Fills `class_of`, and returns for each set the classes in it.
std::vector<NodeSet> classify_bytes(const std::vector<ByteSet>& sets,
                                    std::array<std::uint8_t, 256>& class_of) {
  std::map<std::vector<bool>, std::uint32_t> classes;
  std::vector<NodeSet> classes_in(sets.size());
  for (std::size_t byte = 0; byte < class_of.size(); ++byte) {
    std::vector<bool> signature;
    signature.reserve(sets.size());
    for (const ByteSet& set : sets) signature.push_back(set[byte]);
    const auto [entry, is_new] = classes.try_emplace(signature, classes.size());
    class_of[byte] = static_cast<std::uint8_t>(entry->second);
    for (std::size_t i = 0; is_new && i < sets.size(); ++i) {
      if (signature[i]) classes_in[i].push_back(entry->second);
    }
  }
  return classes_in;
}

/// Numbers the sets of nodes, and keeps the construction within its limits.
class Subsets {
 public:
  explicit Subsets(Nfa& nfa) : nfa_(nfa) { state_after({}); }

  [[nodiscard]] std::size_t size() const { return sets_.size(); }
  [[nodiscard]] const NodeSet& nodes_of(std::size_t state) const { return *sets_[state]; }

  /// The state that holds the closure of `targets`.
  Dfa::State state_after(const NodeSet& targets) {
    const auto [entry, is_new] = numbers_.try_emplace(nfa_.closure(targets, work_), sets_.size());
    if (is_new) {
      sets_.push_back(&entry->first);
      nodes_ += entry->first.size();
    }
    if (sets_.size() > Dfa::max_states || work_ > max_subset_work || nodes_ > max_subset_nodes) {
      throw Dfa::TooLarge(nfa_.busiest(*sets_.back()));
    }
    return entry->second;
  }

  void charge(std::size_t work) { work_ += work; }

 private:
  Nfa& nfa_;
  std::unordered_map<NodeSet, Dfa::State, NodeSetHash> numbers_;
  std::vector<const NodeSet*> sets_;
  std::size_t work_ = 0;
  std::size_t nodes_ = 0;
};

}  // namespace

Dfa::Dfa(const std::vector<Regex>& expressions,
         const std::vector<std::vector<std::uint32_t>>& starts) {
  Nfa nfa(expressions);
  const std::vector<NodeSet> classes_in = classify_bytes(nfa.byte_sets(), class_of_);
  class_count_ = *std::ranges::max_element(class_of_) + 1U;

  Subsets subsets(nfa);
  for (NodeSet start : starts) {
    for (std::uint32_t& expression : start) expression = nfa.entry(expression);
    starts_.push_back(subsets.state_after(start));
  }
  std::vector<NodeSet> targets(class_count_);
  for (std::size_t state = 0; state < subsets.size(); ++state) {
    NodeSet& matches = matches_.emplace_back();
    for (NodeSet& set : targets) set.clear();
    for (const std::uint32_t id : subsets.nodes_of(state)) {
      const Nfa::Node& node = nfa.node(id);
      if (node.kind == Nfa::Kind::end) {
        matches.push_back(node.expression);
        continue;
      }
      for (const std::uint32_t each : classes_in[node.bytes]) targets[each].push_back(node.next[0]);
      subsets.charge(classes_in[node.bytes].size());
    }
    winners_.push_back(matches.empty() ? no_expression : matches.front());
    for (std::size_t each = 0; each < class_count_; ++each) {
      const bool repeats = each > 0 && targets[each] == targets[each - 1];
      const State next = repeats ? moves_.back() : subsets.state_after(targets[each]);
      moves_.push_back(static_cast<std::uint16_t>(next));
    }
  }
}

}  // namespace twinparse::workbench
