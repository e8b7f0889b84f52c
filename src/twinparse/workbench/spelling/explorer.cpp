#include "twinparse/workbench/spelling/explorer.h"

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <set>
#include <tuple>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/spelling/rule_samples.h"
#include "twinparse/workbench/spelling/trial_scan.h"

namespace twinparse::workbench {
namespace {

constexpr std::array<std::string_view, 3> gaps_after_a_lead{"", " ", "\n"};

/// The token that is just `word` in `lead + word + rest`.
std::optional<TrialScan::Token> token_at(const Scanner& scanner, const std::string& lead,
                                         const std::string& word, std::string_view rest) {
  const TrialScan scan = try_scanning(scanner, (lead + word).append(rest));
  const auto token = std::ranges::find_if(
      scan.tokens, [&](const TrialScan::Token& other) { return other.span.end > lead.size(); });
  if (token == scan.tokens.end() || token->span.end != lead.size() + word.size())
    return std::nullopt;
  return *token;
}

bool is_readable(std::string_view text) {
  const auto is_printable = [](char byte) { return byte >= ' ' && byte <= '~'; };
  return text == "\n" || (trim(text) == text && std::ranges::all_of(text, is_printable));
}

struct Candidate {
  FoundWord word;
  bool needs_context;  ///< Before a blank or a newline it is not this token.
  bool is_cut;         ///< The rule matched more, and gave that back.

  /// The least is the best.
  auto rank() const {
    return std::tuple(word.text.empty(), needs_context, !trim(word.lead).empty(), is_cut,
                      !is_readable(word.text));
  }
};

/// Of an endless pattern only the shortest form is kept, since its rarer forms are often refused by
/// an action. But `"a"` is safer than `""`.
void keep_the_plainest(std::vector<Candidate>& found, bool is_finite) {
  const auto best = std::ranges::min(found, {}, &Candidate::rank).rank();
  std::erase_if(found, [&](const Candidate& other) { return other.rank() != best; });
  if (is_finite) return;
  const auto length_of = [](const Candidate& candidate) { return candidate.word.text.size(); };
  const auto is_hollow = [](const Candidate& candidate) {
    return std::ranges::none_of(candidate.word.text, ascii::is_in_name);
  };
  std::ranges::stable_sort(found, {}, length_of);
  const auto filled = std::ranges::find_if_not(found, is_hollow);
  if (filled != found.end() && length_of(*filled) <= length_of(found.front()) + 1)
    std::erase_if(found, is_hollow);
  const std::size_t shortest = length_of(found.front());
  std::erase_if(found, [&](const Candidate& other) { return length_of(other) > shortest; });
  if (found.size() > 3) found.erase(found.begin() + 3, found.end());
}

void add_once(std::vector<std::string>& texts, const std::string& text, std::size_t most) {
  if (texts.size() < most && std::ranges::count(texts, text) == 0) texts.push_back(text);
}

class Explorer {
 public:
  Explorer(const Scanner& scanner, const Grammar& grammar)
      : scanner_(scanner), model_(scanner.model()), candidates_(grammar.symbol_count()) {
    for (std::size_t rule = 0; rule < model_.file.rules.size(); ++rule) {
      const Outcomes& outcomes = model_.outcomes[rule];
      has_anchors_ |= model_.file.rules[rule].pattern.at_line_start;
      if (!outcomes.terminals.empty() && outcomes.entered.empty() && !outcomes.restores_condition)
        modes_.insert(model_.file.rules[rule].conditions.begin(),
                      model_.file.rules[rule].conditions.end());
    }
  }

  Exploration explore() && {
    const TrialScan empty = try_scanning(scanner_, "");
    note_supplied(empty, "");
    leads_.push_back({.condition = empty.last_condition.value_or(0)});
    modes_.insert(leads_.front().condition);
    // Trying a lead adds further ones.
    for (std::size_t next = 0; next < leads_.size(); ++next) {  // NOLINT(modernize-loop-convert)
      const Lead& lead = leads_[next];
      if (!lead.is_open()) result_.leads.push_back(lead.text);
      for (std::size_t rule = 0; rule < model_.file.rules.size(); ++rule) try_rule(lead, rule);
    }
    try_after_other_tokens();
    for (std::vector<Candidate>& found : candidates_) choose(found);
    return std::move(result_);
  }

 private:
  /// Where an open lead came into a condition.
  struct Entry {
    ConditionId condition;
    std::size_t end;
  };

  struct Lead {
    std::string text{};
    ConditionId condition = 0;
    std::size_t tokens = 0;
    std::size_t opening = 0;  ///< Where the open part starts,
    ConditionId outside = 0;  ///< and the condition there.
    std::vector<Entry> entries{};

    bool is_open() const { return !entries.empty(); }
  };

  struct Trial {
    const Lead& lead;
    std::string text;
    std::size_t sample_begin;
    TrialScan scan;
  };

  using Found = std::map<SymbolId, std::vector<Candidate>>;

  const std::vector<std::string>& samples_of(ConditionId condition, std::size_t rule) {
    const auto [entry, is_new] = samples_.try_emplace(condition);
    if (is_new) entry->second = sample_rules(model_, condition);
    return entry->second[rule];
  }

  void try_rule(const Lead& lead, std::size_t rule, std::size_t most_samples = SIZE_MAX) {
    if (model_.outcomes[rule].always_fails) return;
    // The tokens after `yyless(0); BEGIN(OTHER);` are found with their own rules.
    const bool only_hands_on = model_.outcomes[rule].terminals.empty() && !lead.is_open() &&
                               model_.outcomes[rule].gives_back &&
                               !model_.outcomes[rule].entered.empty();
    Found found;
    const std::vector<std::string>& samples = samples_of(lead.condition, rule);
    for (const std::string& sample :
         std::span(samples).first(std::min(samples.size(), most_samples))) {
      for (const std::string_view gap : gaps_after_a_lead) {
        const std::string text = std::string(lead.text).append(gap) + sample;
        Trial trial{lead, text, text.size() - sample.size(), try_scanning(scanner_, text)};
        note_supplied(trial.scan, text);
        const bool has_token = !only_hands_on && take_token(trial, found);
        take_change(trial, rule);
        if (lead.is_open() || (!has_anchors_ && (has_token || lead.text.empty()))) break;
      }
    }
    const bool is_finite =
        model_.file.rules[rule].pattern.head.is_finite() && !model_.outcomes[rule].reads_input;
    for (auto& [terminal, words] : found) {
      keep_the_plainest(words, is_finite);
      candidates_[terminal].insert(candidates_[terminal].end(), words.begin(), words.end());
    }
  }

  /// A token without text, as `<<EOF>>` and `yyless(0)` supply, has the empty word.
  void note_supplied(const TrialScan& scan, const std::string& text) {
    for (const TrialScan::Token& token : scan.tokens) {
      choices_.insert(token.other_choices.begin(), token.other_choices.end());
      if (token.span.begin == token.span.end && supplied_.insert(token.terminal).second)
        candidates_[token.terminal].push_back(
            {{"", text.substr(0, token.span.begin)}, true, false});
    }
  }

  static std::size_t count_tokens_with_text(const TrialScan& scan) {
    return static_cast<std::size_t>(std::ranges::count_if(
        scan.tokens,
        [](const TrialScan::Token& token) { return token.span.begin < token.span.end; }));
  }

  bool take_token(const Trial& trial, Found& found) {
    const Lead& lead = trial.lead;
    const std::size_t first = lead.is_open() ? lead.opening : trial.sample_begin;
    const auto token = std::ranges::find_if(trial.scan.tokens, [&](const TrialScan::Token& other) {
      return other.span.end > first && other.span.begin < other.span.end;
    });
    if (token == trial.scan.tokens.end() || token->span.begin < first) return false;
    const bool closes = lead.is_open() && trial.scan.last_condition != lead.condition;
    const std::size_t begin = closes || !lead.is_open() ? first : token->span.begin;
    const Span word{static_cast<std::uint32_t>(begin), token->span.end};
    if (!add_candidate(trial, *token, word, found[token->terminal]) || !closes) return true;
    if (token->span.begin > word.begin) result_.late_starters.insert(token->terminal);
    add_enclosures(lead, trial.text.substr(0, word.end), token->terminal);
    if (modes_.contains(lead.condition) && word.end > trial.sample_begin) {
      const std::string closer =
          trial.text.substr(trial.sample_begin, word.end - trial.sample_begin);
      candidates_[token->terminal].push_back({{closer, lead.text}, true, true});
    }
    return true;
  }

  /// Returns whether it was added, and can stand by itself.
  bool add_candidate(const Trial& trial, const TrialScan::Token& token, Span span,
                     std::vector<Candidate>& found) const {
    constexpr std::ptrdiff_t most_of_a_rule = 8;
    FoundWord word{std::string(span.in(trial.text)), trial.text.substr(0, span.begin),
                   token.other_choices};
    const auto is_same = [&](const Candidate& other) { return other.word.text == word.text; };
    const auto has_room = [&](bool needs_context) {
      return std::ranges::count(found, needs_context, &Candidate::needs_context) < most_of_a_rule;
    };
    if (!has_room(false) || std::ranges::any_of(found, is_same)) return false;
    const auto stands_after = [&](const std::string& lead) {
      return std::ranges::any_of(std::array{" ", "\n"}, [&](const char* rest) {
        const auto again = token_at(scanner_, lead, word.text, rest);
        return again && again->terminal == token.terminal;
      });
    };
    const bool stands = stands_after(word.lead);
    if (stands && !word.lead.empty() && stands_after("")) word.lead.clear();
    if (has_room(!stands)) found.push_back({word, !stands, span.end < trial.text.size()});
    return stands;
  }

  void add_enclosures(const Lead& lead, const std::string& text, SymbolId terminal) {
    for (const Entry& entry : lead.entries) {
      if (entry.end < text.size() && enclosed_.emplace(entry.condition, terminal).second) {
        result_.enclosures.push_back({entry.condition,
                                      text.substr(lead.opening, entry.end - lead.opening),
                                      text.substr(entry.end), terminal});
      }
    }
  }

  /// Follows the scanner into another start condition.
  void take_change(const Trial& trial, std::size_t rule) {
    const Lead& lead = trial.lead;
    const ConditionId condition = trial.scan.last_condition.value_or(lead.condition);
    if (condition == lead.condition) return;
    Lead next{trial.text, condition, count_tokens_with_text(trial.scan)};
    const bool is_silent = next.tokens == lead.tokens;
    const std::string sample = trial.text.substr(trial.sample_begin);
    if (is_silent && modes_.contains(lead.condition) && modes_.contains(condition) &&
        !trim(sample).empty() && switching_rules_.insert(rule).second) {
      constexpr std::size_t most_switches = 8;
      add_once(result_.switches, sample, most_switches);
    }
    if (is_silent && lead.is_open() && condition == lead.outside) {
      add_enclosures(lead, trial.text, no_symbol);
    } else if (condition != leads_.front().condition &&
               is_new_way(lead, rule, condition, is_silent)) {
      if (is_silent && !(trim(sample).empty() && modes_.contains(condition))) open(next, trial);
      leads_.push_back(std::move(next));
    }
  }

  /// What a condition returns may depend on how it was entered, so it gets a few leads.
  bool is_new_way(const Lead& from, std::size_t rule, ConditionId to, bool is_silent) {
    constexpr std::size_t most_leads = 400;
    std::size_t& count = lead_counts_[{to, is_silent}];
    if (leads_.size() == most_leads || count == (is_silent ? 8U : 2U)) return false;
    if (!ways_.emplace(from.condition, rule, to, is_silent).second) return false;
    ++count;
    return true;
  }

  void open(Lead& next, const Trial& trial) const {
    const Lead& lead = trial.lead;
    const bool goes_on = lead.is_open() && !modes_.contains(lead.condition);
    next.opening = goes_on ? lead.opening : trial.sample_begin;
    next.outside = goes_on ? lead.outside : lead.condition;
    if (goes_on) next.entries = lead.entries;
    for (const char* body : {"a", "1"}) {
      const TrialScan scan = try_scanning(scanner_, next.text + body);
      if (scan.last_condition == next.condition && count_tokens_with_text(scan) == next.tokens) {
        next.text += body;
        break;
      }
    }
    next.entries.push_back({next.condition, next.text.size()});
  }

  /// An action may return a terminal only after another one has set a flag.
  void try_after_other_tokens() {
    constexpr std::size_t most_rules = 8;
    constexpr std::size_t most_samples = 4;
    const auto is_missing = [&](SymbolId terminal) {
      return candidates_[terminal].empty() && !choices_.contains(terminal);
    };
    std::size_t rules = 0;
    for (std::size_t rule = 0; rule < model_.outcomes.size() && rules < most_rules; ++rule) {
      const Outcomes& outcomes = model_.outcomes[rule];
      if (outcomes.returns_character || std::ranges::none_of(outcomes.terminals, is_missing))
        continue;
      ++rules;
      for (const std::vector<Candidate>& others : candidates_) {
        if (others.empty() || std::ranges::none_of(outcomes.terminals, is_missing)) continue;
        const std::string text = others.front().word.lead + others.front().word.text;
        const TrialScan scan = try_scanning(scanner_, text);
        if (!scan.last_condition) continue;
        try_rule({text, *scan.last_condition, count_tokens_with_text(scan)}, rule, most_samples);
      }
    }
  }

  void choose(std::vector<Candidate>& found) {
    constexpr std::size_t most_reserves = 4;
    std::vector<FoundWord>& words = result_.words.emplace_back();
    std::vector<std::string>& reserves = result_.reserves.emplace_back();
    std::ranges::stable_sort(found, {}, [](const Candidate& candidate) {
      return std::pair(candidate.rank(), candidate.word.text.size());
    });
    for (const Candidate& candidate : found) {
      const std::string& text = candidate.word.text;
      if (std::ranges::count(words, text, &FoundWord::text) != 0) continue;
      if (candidate.rank() == found.front().rank()) {
        words.push_back(candidate.word);
      } else {
        add_once(reserves, text, text.empty() ? SIZE_MAX : most_reserves);
      }
    }
  }

  const Scanner& scanner_;
  const ScannerModel& model_;
  bool has_anchors_ = false;
  std::set<ConditionId> modes_;  ///< The conditions that a token does not end.
  std::map<ConditionId, std::vector<std::vector<std::string>>> samples_;
  std::deque<Lead> leads_;
  std::set<std::tuple<ConditionId, std::size_t, ConditionId, bool>> ways_;
  std::set<std::size_t> switching_rules_;
  std::map<std::pair<ConditionId, bool>, std::size_t> lead_counts_;
  std::vector<std::vector<Candidate>> candidates_;  ///< By symbol.
  std::set<SymbolId> choices_;
  std::set<SymbolId> supplied_;
  std::set<std::pair<ConditionId, SymbolId>> enclosed_;
  Exploration result_;
};

}  // namespace

Exploration explore(const Scanner& scanner, const Grammar& grammar) {
  return Explorer(scanner, grammar).explore();
}

std::optional<FoundWord> confirm(const Scanner& scanner, const Exploration& exploration,
                                 SymbolId terminal, const std::string& text) {
  for (const std::string& lead : exploration.leads) {
    for (const std::string_view gap : gaps_after_a_lead) {
      const std::string before = std::string(lead).append(gap);
      for (const char* rest : {"\n", ""}) {
        const auto token = token_at(scanner, before, text, rest);
        if (token && token->terminal == terminal && token->span.begin >= before.size())
          return FoundWord{text, before, token->other_choices};
      }
    }
  }
  return std::nullopt;
}

}  // namespace twinparse::workbench
