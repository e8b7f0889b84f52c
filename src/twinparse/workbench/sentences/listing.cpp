#include "twinparse/workbench/sentences/listing.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/sentences/enumerator.h"
#include "twinparse/workbench/sentences/generator.h"
#include "twinparse/workbench/sentences/near_miss.h"

namespace twinparse::workbench {
namespace {

bool recovers(const Grammar& grammar, RuleId rule) {
  return std::ranges::any_of(grammar.rule(rule).rhs, [&](SymbolId id) {
    return grammar.symbol(id).kind == SymbolKind::error;
  });
}

class Lister {
 public:
  Lister(const LoadedGrammar& loaded, const SentenceRequest& request,
         const std::function<void(const Sentence&)>& take)
      : request_(request),
        take_(take),
        language_(loaded, Resolution::parser, request.left_out),
        recognizer_(language_),
        random_(request.seed) {
    if (request.invalid && loaded.automaton)
      as_written_.emplace(loaded, Resolution::none, request.left_out);
  }

  ListingSummary list() && {
    switch (request_.sort) {
      case SentenceRequest::Sort::all: list_all(); break;
      case SentenceRequest::Sort::cover: list_cover(); break;
      case SentenceRequest::Sort::random: list_random(); break;
    }
    return std::move(summary_);
  }

 private:
  const ResolvedGrammar& origin() const { return as_written_ ? *as_written_ : language_; }

  void list_all() {
    Enumerator sentences(origin(), request_.max_length.value());
    while (const Sentence* sentence = sentences.next()) offer(*sentence);
  }

  void list_cover() {
    const Generator generator(origin());
    const Grammar& grammar = language_.grammar();
    std::set<RuleId> used;
    const auto offer_tree = [&](const Derivation& tree) {
      if (!offer(tree.sentence())) return;
      for (const DerivationNode& node : tree.nodes()) used.insert(node.rule);
    };
    for (const Derivation& tree : generator.cover()) offer_tree(tree);
    const bool has_holes = summary_.passed_over > 0;
    for (RuleId rule = 0; rule < grammar.rule_count() && !request_.invalid; ++rule) {
      // Most rules of a sentence that was passed over can be spelled by themselves.
      if (has_holes && !used.contains(rule)) {
        if (const std::optional<Derivation> tree = generator.through(rule)) offer_tree(*tree);
      }
      if (!generator.is_usable(rule) && !grammar.is_helper(grammar.rule(rule).lhs) &&
          !recovers(grammar, rule)) {
        summary_.unusable_rules.push_back(rule);
      }
    }
  }

  void list_random() {
    const Generator generator(origin());
    const std::optional<Derivation> shortest = generator.shortest();
    if (!shortest) return;
    const std::size_t length = request_.max_length.value_or(
        std::max(usual_random_length, 2 * shortest->sentence().size()));
    // A language may have fewer near misses than were asked for, or none.
    constexpr int patience = 200;
    for (int failures = 0; summary_.sentences < request_.count && failures < patience;) {
      const std::optional<Derivation> tree = generator.random(random_, length);
      failures = tree && offer(tree->sentence()) ? 0 : failures + 1;
    }
  }

  /// Returns whether that added to the list.
  bool offer(const Sentence& sentence) {
    const bool is_valid = recognizer_.accepts(sentence);
    if (!request_.invalid) return is_valid && give(sentence);
    if (!is_valid) return give_near_miss(sentence);
    // An edit can make a sentence too long, or give a near miss that is in the list already.
    constexpr int attempts = 4;
    for (int attempt = 0; attempt < attempts; ++attempt) {
      const std::optional<Sentence> miss =
          near_miss(sentence, origin().alphabet(), recognizer_, random_);
      if (!miss) return false;
      if (give_near_miss(*miss)) return true;
    }
    return false;
  }

  bool give_near_miss(const Sentence& miss) {
    if (miss.size() > request_.max_length.value_or(miss.size()) || !given_.insert(miss).second)
      return false;
    if (given_.size() > max_near_misses) {
      throw LimitExceeded(
          fmt::format("the list passes the limit of {} near misses", max_near_misses));
    }
    return give(miss);
  }

  bool give(const Sentence& sentence) {
    if (request_.can_spell && !request_.can_spell(sentence)) {
      if (summary_.passed_over++ == 0) summary_.first_passed_over = sentence;
      return false;
    }
    take_(sentence);
    ++summary_.sentences;
    return true;
  }

  const SentenceRequest& request_;
  const std::function<void(const Sentence&)>& take_;
  ResolvedGrammar language_;
  std::optional<ResolvedGrammar> as_written_;
  Recognizer recognizer_;
  Random random_;
  std::set<Sentence> given_;
  ListingSummary summary_;
};

}  // namespace

ListingSummary list_sentences(const LoadedGrammar& loaded, const SentenceRequest& request,
                              const std::function<void(const Sentence&)>& take) {
  return Lister(loaded, request, take).list();
}

std::string remark_on(const Grammar& grammar, const SentenceRequest& request,
                      const ListingSummary& summary) {
  const bool is_short = request.sort == SentenceRequest::Sort::random
                            ? summary.sentences < request.count
                            : summary.sentences == 0;
  if (is_short && request.invalid) return fmt::format("near misses found: {}", summary.sentences);
  if (is_short && summary.passed_over > 0) return "";
  if (is_short) {
    return std::string(request.max_length ? "no sentence is as short as that"
                                          : "the grammar has no sentence") +
           (request.left_out.empty() ? "" : ", without the tokens that are left out");
  }
  const std::vector<RuleId>& rules = summary.unusable_rules;
  if (rules.empty()) return "";
  constexpr std::size_t most_listed = 10;
  std::string text =
      fmt::format("no sentence can use {}:",
                  rules.size() == 1 ? "this rule" : fmt::format("these {} rules", rules.size()));
  for (std::size_t i = 0; i < std::min(rules.size(), most_listed); ++i) {
    text += fmt::format("\n  line {}: {}", grammar.rule(rules[i]).line,
                        utf8::excerpt(describe_rule(grammar, rules[i]), 100));
  }
  return rules.size() > most_listed ? text + "\n  ..." : text;
}

}  // namespace twinparse::workbench
