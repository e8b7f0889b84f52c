#include "twinparse/workbench/rewriting/rewrite.h"
#include "twinparse/workbench/model/spelling.h"

#include <fmt/format.h>

#include <algorithm>

#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/analysis/lalr_conflicts.h"
#include "twinparse/workbench/model/character_classes.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/notations/bison/writer.h"
#include "twinparse/workbench/notations/ebnf/writer.h"
#include "twinparse/workbench/notations/w3c/writer.h"
#include "twinparse/workbench/rewriting/descent_form.h"
#include "twinparse/workbench/rewriting/layering.h"
#include "twinparse/workbench/rewriting/left_factoring.h"
#include "twinparse/workbench/rewriting/optional_parts.h"
#include "twinparse/workbench/rewriting/recursion_removal.h"
#include "twinparse/workbench/rewriting/target_forms.h"
#include "twinparse/workbench/search/equivalence.h"

namespace twinparse::workbench {
namespace {

using Conflicts = std::vector<LalrConflict>;

bool uses_precedence(const Automaton& automaton) {
  for (StateId id = 0; id < automaton.state_count(); ++id) {
    if (!automaton.state(id).settled.empty()) return true;
  }
  return false;
}

bool is_dangling(const LalrConflict& conflict) { return conflict.dangling.has_value(); }

/// Whether an operand at the end of a rule could go on, which precedence would decide.
bool is_between_operators(const Grammar& grammar, const LalrConflict& conflict) {
  const Rule& rule = grammar.rule(conflict.reductions.front());
  return conflict.can_shift && !conflict.dangling && !rule.rhs.empty() &&
         rule.rhs.back() == rule.lhs;
}

std::string describe_conflict(const Grammar& grammar, const LalrConflict& conflict) {
  const RuleId rule = conflict.reductions.front();
  const std::uint32_t line = grammar.rule(rule).line;
  return fmt::format("{} conflict on {} after {}{}",
                     conflict.can_shift ? "shift/reduce" : "reduce/reduce",
                     describe_symbol(grammar, conflict.tokens.front()),
                     describe_rule(grammar, rule), line > 0 ? fmt::format(" (line {})", line) : "");
}

class Rewriter {
 public:
  Rewriter(const LoadedGrammar& loaded, const RewriteOptions& options)
      : options_(options),
        original_(loaded),
        grammar_(*loaded.grammar),
        start_name_(grammar_.name(grammar_.start())) {
    options_.remove_left_recursion |= options.loops;
    if (original_.automaton) open_ = find_lalr_conflicts(grammar_, *original_.automaton);
  }

  Rewritten run() && {
    require_sentences();
    const bool layers = options_.layer || options_.settle_conflicts;
    const bool only_prints = original_.automaton && options_.to_bison && !layers &&
                             !options_.remove_left_recursion && !options_.left_factor;
    if (!only_prints) {
      grammar_ = without_precedence(grammar_);
      layers ? layer_fully() : layer_what_is_declared();
      rewrite_rules();
      note_lost_rules();
    }
    write();
    check();
    return std::move(result_);
  }

 private:
  void note(std::string text) { result_.notes.push_back(std::move(text)); }

  [[noreturn]] void refuse_empty_language() const {
    throw CannotRewrite(fmt::format("cannot rewrite {}: it derives no sentence", start_name_));
  }

  void require_sentences() const {
    if (!productive_symbols(grammar_).contains(grammar_.start())) refuse_empty_language();
  }

  void layer_by(const Automaton& automaton, bool keeps_conflicts) {
    std::optional<Grammar> layered = layer(*original_.grammar, automaton, keeps_conflicts);
    if (!layered) refuse_empty_language();
    grammar_ = std::move(*layered);
  }

  void layer_what_is_declared() {
    if (original_.automaton && uses_precedence(*original_.automaton)) {
      layer_by(*original_.automaton, true);
      note("the result cannot hold precedence declarations, so they were turned into layers");
    }
    if (!open_.empty()) {
      note("the choices that precedence leaves open stay open, such as the " +
           describe_conflict(*original_.grammar, open_.front()));
    }
  }

  void layer_fully() {
    const Grammar& written = *original_.grammar;
    auto automaton = original_.automaton;
    if (!automaton) automaton = build_automaton(written);
    const Conflicts conflicts = find_lalr_conflicts(written, *automaton);
    const bool is_settled =
        options_.settle_conflicts || std::ranges::all_of(conflicts, is_dangling);
    if (!is_settled) refuse_open_choice(conflicts);
    if (!is_settled || (conflicts.empty() && !uses_precedence(*automaton))) {
      note(std::string("there is no precedence to turn into layers") +
           (is_settled ? "" : ", and the grammar's conflicts remain"));
      return;
    }
    open_ = conflicts;
    layer_by(*automaton, false);
    if (const auto found = std::ranges::find_if(conflicts, is_dangling); found != conflicts.end()) {
      note(fmt::format("each {} now belongs to the nearest {}",
                       describe_symbol(written, found->dangling->token),
                       describe_symbol(written, found->dangling->opener)));
    }
    remove_new_conflicts();
  }

  void remove_new_conflicts() {
    constexpr int most_rounds = 10;
    for (int round = 0;; ++round) {
      const Conflicts left = find_lalr_conflicts(grammar_, *build_automaton(grammar_));
      if (left.empty()) return;
      std::optional<Grammar> spelt_out = spell_out_optional_parts(grammar_, left);
      if (!spelt_out || round == most_rounds) {
        throw CannotRewrite("cannot layer this grammar: the layers would have a " +
                            describe_conflict(grammar_, left.front()));
      }
      grammar_ = std::move(*spelt_out);
    }
  }

  /// EBNF need not suit Bison, so there only operators that lack a precedence are refused.
  void refuse_open_choice(const Conflicts& conflicts) const {
    const Grammar& written = *original_.grammar;
    const auto found = std::ranges::find_if(conflicts, [&](const LalrConflict& conflict) {
      return original_.automaton ? !conflict.dangling : is_between_operators(written, conflict);
    });
    if (found == conflicts.end()) return;
    throw CannotRewrite(fmt::format(
        "cannot layer this grammar: no precedence settles the {}\n{}",
        describe_conflict(written, *found),
        original_.automaton
            ? "Declare one, or add --settle-conflicts to choose as Bison's parser does."
            : "Precedence is declared in a Bison file: --to bison writes one to add it to."));
  }

  void fit_to_ebnf() {
    if (const std::optional<RuleId> rule = find_early_end(grammar_)) {
      throw CannotRewrite(fmt::format(
          "cannot write {} in EBNF, which has no name for the end of input; --to bison can",
          describe_rule(grammar_, *rule)));
    }
    if (uses_error_token(grammar_)) note("EBNF has no error token, so its rules were left out");
    grammar_ = for_ebnf(grammar_);
    require_sentences();
  }

  void rewrite_rules() {
    if (!options_.to_bison) {
      fit_to_ebnf();
    } else if (options_.remove_left_recursion || options_.left_factor) {
      grammar_ = with_loops_as_rules(grammar_);
    }
    if (options_.remove_left_recursion && is_left_recursive(grammar_)) {
      remove_recursion();
    } else if (options_.left_factor) {
      grammar_ = left_factor(grammar_);
    }
    if (options_.remove_left_recursion && options_.left_factor) note_descent_failures();
    if (options_.to_bison) fit_to_bison();
  }

  /// Asked for alone, the removal is the textbooks'. With more, the aim is LL(1).
  void remove_recursion() {
    const bool loops = options_.loops && !options_.to_bison;
    DescentForm form = options_.loops || options_.left_factor
                           ? find_descent_form(grammar_, loops, options_.left_factor)
                           : DescentForm{remove_left_recursion(grammar_), true};
    grammar_ = std::move(form.grammar);
    note(form.has_rest_rules
             ? "the new rules recurse on the right, but the tree must still be built leaning left: "
               "hand each primed rule the tree so far"
             : "to keep the grouping, let each round of a loop take the tree so far as its left "
               "part");
  }

  void note_descent_failures() {
    const Grammar top_down = top_down_form(grammar_);
    const std::vector<DescentFailure> failures = descent_failures_of(top_down);
    if (failures.empty()) return;
    note(fmt::format("the result is not LL(1), first in {}; grammar check on it says why",
                     top_down.name(top_down.visible(failures.front().nonterminal))));
  }

  void fit_to_bison() {
    grammar_ = for_bison(grammar_);
    if (!needs_glr()) return;
    grammar_.set_bison_settings({.glr = true});
    note(
        "the result has conflicts, so it says %glr-parser: a deterministic parser could lose "
        "sentences to them. Where it is ambiguous, it still needs precedence or %merge");
  }

  /// A dangling else is better left to the shift, unless that loses sentences.
  bool needs_glr() const {
    const auto shared = std::make_shared<Grammar>(grammar_);
    const LoadedGrammar result{shared, build_automaton(grammar_)};
    const Conflicts conflicts = find_lalr_conflicts(grammar_, *result.automaton);
    if (conflicts.empty()) return false;
    return !std::ranges::all_of(conflicts, is_dangling) || compare({shared}, result).sentence;
  }

  void note_lost_rules() {
    const Grammar& written = *original_.grammar;
    std::vector<std::string_view> lost;
    for (const SymbolId symbol : written.nonterminals()) {
      const auto kept = grammar_.find_nonterminal(written.name(symbol));
      if (!kept || grammar_.rules_of(*kept).empty()) lost.push_back(written.name(symbol));
    }
    if (!lost.empty()) note(fmt::format("left out, as no longer used: {}", fmt::join(lost, " ")));
  }

  LanguageComparison compare(const LoadedGrammar& first, const LoadedGrammar& second) const {
    return compare_languages(ResolvedGrammar(first), ResolvedGrammar(second), options_.check);
  }

  bool writes_w3c() const {
    return !options_.to_bison && (options_.to_w3c || grammar_.is_of_characters());
  }

  void write() {
    result_.text = options_.to_bison ? write_bison(grammar_).text
                   : writes_w3c()    ? write_w3c(grammar_)
                                     : EbnfWriter(grammar_).text();
    if (options_.to_bison && (grammar_.is_of_characters() || has_character_sets(grammar_))) {
      note("each class of characters became a token, which a scanner must return for its members");
    }
    if (writes_w3c() && !grammar_.is_of_characters()) {
      note("W3C's EBNF works on characters, and these rules say nothing of blanks between tokens");
      const auto is_open = [&](SymbolId id) {
        return word_class(grammar_, id) != WordClass::fixed;
      };
      if (std::ranges::any_of(grammar_.terminals(), is_open))
        note("tokens such as names and numbers have no rules yet, so no text matches them");
    }
  }

  /// W3C's EBNF cuts tokens into characters, so the rules are checked first, and then their text.
  void check() {
    const Notation notation = options_.to_bison ? Notation::bison
                              : writes_w3c()    ? Notation::w3c
                                                : Notation::quoted;
    const LoadedGrammar read_back =
        load_grammar(Source::from_bytes(result_.text, "result"), {.notation = notation});
    if (options_.to_bison) {
      return require_no_difference(compare_token_languages(
          ResolvedGrammar(original_), ResolvedGrammar(read_back), options_.check));
    }
    if (!writes_w3c() || grammar_.is_of_characters())
      return require_no_difference(compare(original_, read_back));
    const LoadedGrammar rules{std::make_shared<Grammar>(grammar_)};
    require_no_difference(compare(rules, read_back));
    require_no_difference(compare(original_, rules));
  }

  void require_no_difference(const LanguageComparison& comparison) {
    result_.checked_length = comparison.searched_length;
    if (!comparison.sentence) return;
    throw CannotRewrite(fmt::format("cannot rewrite {}: the result would {} the sentence '{}'{}",
                                    start_name_, comparison.in_first ? "lose" : "gain",
                                    fmt::join(*comparison.sentence, " "), blame_conflict()));
  }

  std::string blame_conflict() const {
    if (open_.empty()) return "";
    const bool can_settle = original_.automaton && !original_.grammar->bison_settings().glr &&
                            !options_.settle_conflicts;
    return fmt::format("\nThe grammar has a {}.{}", describe_conflict(*original_.grammar, open_[0]),
                       can_settle ? " --settle-conflicts chooses as Bison's parser does." : "");
  }

  RewriteOptions options_;
  LoadedGrammar original_;
  Conflicts open_;  // the original's
  Grammar grammar_;
  std::string start_name_;
  Rewritten result_;
};

}  // namespace

Rewritten rewrite_grammar(const LoadedGrammar& loaded, const RewriteOptions& options) {
  if (!options.ignore_precedence) return Rewriter(loaded, options).run();
  return Rewriter({std::make_shared<Grammar>(without_precedence(*loaded.grammar))}, options).run();
}

}  // namespace twinparse::workbench
