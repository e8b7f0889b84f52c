#include "twinparse/twin/planning/simplify.h"

#include <algorithm>
#include <iterator>
#include <span>

namespace twinparse::twin {
namespace {

bool fails(const Block& block) { return !block.empty() && block.back().kind == Step::Kind::fail; }

bool starts_with_take(const Block& block) {
  return !block.empty() && block.front().kind == Step::Kind::take;
}

bool differ_in_first_token_only(const Block& a, const Block& b) {
  return starts_with_take(a) && starts_with_take(b) &&
         std::equal(a.begin() + 1, a.end(), b.begin() + 1, b.end());
}

/// Whether the condition asks for no more and no less than the token that the body takes first.
bool is_its_own_test(const Branch& branch) {
  return starts_with_take(branch.body) &&
         branch.when == Condition{{.ahead = {{branch.body.front().tokens}}}};
}

/// Whether the body's first token is sure to be there.
bool is_tested(const Branch& branch) {
  return starts_with_take(branch.body) && std::ranges::all_of(branch.when, [&](const Term& term) {
           return term.held == no_symbol && !term.ahead.empty() &&
                  std::ranges::includes(branch.body.front().tokens, term.ahead.front().tokens);
         });
}

bool is_movable(const Branch& branch) {
  return std::ranges::none_of(branch.when, &Term::is_ordered);
}

/// Merges the terms that differ in one set only. `part` gives that set, or null.
template <class Part>
void merge_terms(Condition& condition, const Part& part) {
  Condition merged;
  for (Term& term : condition) {
    Symbols* const own = part(term);
    const auto host = std::ranges::find_if(merged, [&](Term& other) {
      if (own == nullptr || part(other) == nullptr) return false;
      Term probe = term;
      *part(probe) = *part(other);
      return probe == other;
    });
    if (host == merged.end()) {
      merged.push_back(std::move(term));
    } else {
      *part(*host) = united(*part(*host), *own);
    }
  }
  condition = std::move(merged);
}

Symbols* first_tokens(Term& term) {
  return term.ahead.empty() || term.ahead[0].is_negated ? nullptr : &term.ahead[0].tokens;
}

/// Whether `earlier` holds wherever `term` would, if its last test were that of `earlier`.
bool differs_in_last_test_only(const Term& earlier, Term term) {
  if (earlier.ahead.size() != term.ahead.size() || earlier.trial != no_trial) return false;
  for (std::size_t i = 0; i + 1 < term.ahead.size(); ++i) {
    const auto passes = [&](SymbolId token) { return earlier.ahead[i].passes(token); };
    if (term.ahead[i].is_negated || !std::ranges::all_of(term.ahead[i].tokens, passes))
      return false;
  }
  term.ahead = earlier.ahead;
  term.is_ordered = earlier.is_ordered;
  return term == earlier;
}

/// Whether the earlier branches have taken all the tokens that the term's last test refuses.
bool is_last_test_settled(const Term& term, std::span<const Branch> earlier) {
  if (term.ahead.size() < (term.held == no_symbol ? 2U : 1U) || !term.ahead.back().is_negated) {
    return false;
  }
  Symbols open = term.ahead.back().tokens;
  for (const Branch& branch : earlier) {
    for (const Term& other : branch.when) {
      if (!differs_in_last_test_only(other, term)) continue;
      std::erase_if(open, [&](SymbolId token) { return other.ahead.back().passes(token); });
    }
  }
  return open.empty();
}

class Simplifier {
 public:
  Simplifier(const Grammar& grammar, const Symbols& members)
      : grammar_(grammar), members_(members) {}

  void simplify_block(Block& block) const {
    Block result;
    for (Step& step : block) {
      if (fails(result)) break;
      if (step.kind == Step::Kind::choice) {
        add_choice(result, std::move(step));
        continue;
      }
      if (step.kind == Step::Kind::loop) simplify_branches(step);
      result.push_back(std::move(step));
    }
    block = std::move(result);
  }

 private:
  void simplify_condition(Condition& condition) const {
    const bool is_ordered = std::ranges::any_of(condition, &Term::is_ordered);
    for (Term& term : condition) term.is_ordered = is_ordered;
    std::stable_partition(condition.begin(), condition.end(),
                          [](const Term& term) { return term.trial == no_trial; });
    merge_terms(condition, [](Term& term) {
      return term.ahead.size() < 2 || term.ahead.back().is_negated ? nullptr
                                                                   : &term.ahead.back().tokens;
    });
    merge_terms(condition, first_tokens);
    merge_terms(condition, [](Term& term) { return term.found.empty() ? nullptr : &term.found; });
    merge_terms(condition, [](Term& term) { return term.so_far.empty() ? nullptr : &term.so_far; });
    for (Term& term : condition) {
      if (term.so_far == members_) term.so_far.clear();
    }
    merge_terms(condition, first_tokens);
  }

  void simplify_branches(Step& step) const {
    std::vector<Branch> merged;
    for (Branch& branch : step.branches) {
      simplify_block(branch.body);
      spot_binary(branch);
      const auto host = std::ranges::find_if(merged, [&](const Branch& other) {
        return is_movable(branch) &&
               (other.body == branch.body || (differ_in_first_token_only(other.body, branch.body) &&
                                              is_tested(other) && is_tested(branch)));
      });
      if (host == merged.end()) {
        merged.push_back(std::move(branch));
        continue;
      }
      host->when.insert(host->when.end(), branch.when.begin(), branch.when.end());
      if (starts_with_take(host->body)) {
        host->body[0].tokens = united(host->body[0].tokens, branch.body[0].tokens);
      }
    }
    for (Branch& branch : merged) simplify_condition(branch.when);
    for (ReadAhead& read : step.reads) simplify_condition(read.when);
    step.branches = std::move(merged);
  }

  void add_choice(Block& block, Step choice) const {
    simplify_branches(choice);
    simplify_block(choice.otherwise);
    Block ending = take_shared_ending(choice);
    simplify_branches(choice);
    leave_refusal_to(ending, choice);
    drop_needless_branches(choice);
    if (choice.reads.empty() && choice.branches.size() == 1 && choice.otherwise.size() == 1 &&
        fails(choice.otherwise) && is_its_own_test(choice.branches.front())) {
      choice.otherwise = std::move(choice.branches.front().body);
      choice.branches.clear();
    }
    if (choice.reads.empty() && choice.branches.empty()) {
      std::ranges::move(choice.otherwise, std::back_inserter(block));
    } else {
      block.push_back(std::move(choice));
    }
    if (!fails(block)) std::ranges::move(ending, std::back_inserter(block));
  }

  /// An optional part needs no test for its absence, if the token after it is tested anyway.
  static void leave_refusal_to(const Block& ending, Step& choice) {
    if (!starts_with_take(ending) || choice.otherwise.size() != 1 || !fails(choice.otherwise))
      return;
    const Branch absence{{{.ahead = {{ending.front().tokens}}}}, {}};
    if (std::erase(choice.branches, absence) > 0) choice.otherwise.clear();
  }

  static void drop_needless_branches(Step& choice) {
    std::vector<Branch> kept;
    for (Branch& branch : choice.branches) {
      if (is_movable(branch) && branch.body == choice.otherwise) continue;
      if (is_its_own_test(branch) && differ_in_first_token_only(branch.body, choice.otherwise)) {
        choice.otherwise[0].tokens = united(choice.otherwise[0].tokens, branch.body[0].tokens);
      } else {
        kept.push_back(std::move(branch));
      }
    }
    choice.branches = std::move(kept);
  }

  static Block take_shared_ending(Step& choice) {
    std::vector<Block*> bodies;
    for (Branch& branch : choice.branches) bodies.push_back(&branch.body);
    bodies.push_back(&choice.otherwise);
    std::erase_if(bodies, [](const Block* body) { return fails(*body); });
    const auto ends_like_first = [&](const Block* body) {
      if (body->empty() || !(body->back() == bodies.front()->back())) return false;
      // A lone branch keeps its steps, and with them its test of the first token.
      return bodies.size() > 1 || body->size() > 1 || !starts_with_take(*body);
    };
    Block ending;
    while (!bodies.empty() && std::ranges::all_of(bodies, ends_like_first)) {
      ending.push_back(std::move(bodies.front()->back()));
      for (Block* body : bodies) body->pop_back();
    }
    std::ranges::reverse(ending);
    return ending;
  }

  /// `take "+"; call above "+"` becomes a step that reads all this from the table of operators.
  void spot_binary(Branch& branch) const {
    Block& body = branch.body;
    if (body.size() < 3 || !is_tested(branch) || body[0].tokens.size() != 1 ||
        body[1].kind != Step::Kind::call || !std::ranges::all_of(branch.when, &Term::must_bind)) {
      return;
    }
    const workbench::Precedence precedence = grammar_.symbol(body[0].tokens[0]).precedence;
    if (body[1].call.floor != floor_after(precedence)) return;
    if (precedence.associativity == workbench::Associativity::nonassoc) {
      if (!refuses_level(body[2], precedence.level)) return;
      body.erase(body.begin() + 2);
    }
    body[1] = {.kind = Step::Kind::binary, .call = {body[1].call.function}};
    body.erase(body.begin());
  }

  bool refuses_level(const Step& step, int level) const {
    Symbols tokens;
    for (const workbench::Rule& rule : grammar_.rules()) {
      for (const SymbolId symbol : rule.rhs) {
        if (grammar_.symbol(symbol).precedence.level == level) tokens = united(tokens, {symbol});
      }
    }
    const Branch refusal{{{.ahead = {{tokens}}}}, {{.kind = Step::Kind::fail}}};
    return step.kind == Step::Kind::choice && step.reads.empty() && step.otherwise.empty() &&
           step.branches == std::vector{refusal};
  }

  const Grammar& grammar_;
  const Symbols& members_;
};

}  // namespace

void simplify(Block& block, const Grammar& grammar, const Symbols& members) {
  Simplifier(grammar, members).simplify_block(block);
}

void drop_settled_tests(Block& block) {
  for_each_step(block, [](Step& step) {
    for (std::size_t i = step.branches.size(); i-- > 1;) {
      for (Term& term : step.branches[i].when) {
        if (is_last_test_settled(term, std::span(step.branches).first(i))) term.ahead.pop_back();
      }
      merge_terms(step.branches[i].when, first_tokens);
    }
  });
}

}  // namespace twinparse::twin
