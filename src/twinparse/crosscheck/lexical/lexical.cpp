#include "twinparse/crosscheck/lexical/lexical.h"

#include <algorithm>
#include <unordered_set>

#include "twinparse/crosscheck/lexical/odd_texts.h"
#include "twinparse/crosscheck/lexical/pattern_texts.h"
#include "twinparse/crosscheck/lexical/sites.h"
#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/scanner_model.h"
#include "twinparse/workbench/spelling/trial_scan.h"

namespace twinparse::crosscheck {
namespace {

using Tests = std::vector<std::string>;

bool is_a_number(std::string_view token) {
  return !token.empty() && std::ranges::all_of(token, ascii::is_digit);
}

bool is_a_quote(char byte) { return byte == '"' || byte == '\'' || byte == '`'; }

/// Without a scanner nobody knows what `1and`, `1.a` or `--` would be.
bool surely_stay_apart(const Site& site) {
  const std::string_view text = site.sentence->text;
  const char left = text[site.sentence->spans[site.index - 1].end - 1];
  const char right = text[site.sentence->spans[site.index].begin];
  const auto is_word = [](char byte) { return ascii::is_in_name(byte) || is_a_quote(byte); };
  const auto is_alone = [](char byte) {
    return std::string_view("()[]{},;").find(byte) != std::string_view::npos;
  };
  return is_alone(left) || is_alone(right) ||
         (is_word(left) != is_word(right) && left != '.' && right != '.');
}

/// The first of each list, then the second of each, and so on: a short run gets some of all.
Tests in_turns(std::vector<Tests> lists) {
  Tests tests;
  for (std::size_t turn = 0; !lists.empty(); ++turn) {
    std::erase_if(lists, [&](const Tests& list) { return list.size() <= turn; });
    for (Tests& list : lists) tests.push_back(std::move(list[turn]));
  }
  return tests;
}

class TestMaker {
 public:
  explicit TestMaker(const Phrasebook& book)
      : book_(book), vocabulary_(book.word_table().vocabulary()), sites_(book) {}

  Tests all() const {
    if (!vocabulary_.scanner) return in_turns({spacing(), numbers()});
    return in_turns(
        {literals(), spacing(), numbers(), patterns(), damaged_tokens(), strings(), odd_gaps()});
  }

 private:
  void put(SymbolId terminal, const OddTexts& texts, Tests& tests) const {
    for (const std::string& text : texts) {
      for (const Site& home : sites_.homes_of(terminal)) tests.push_back(home.with_token(text));
    }
  }

  /// Between two tokens, at the start and at the end.
  void put_in_gaps(const OddTexts& texts, Tests& tests) const {
    const std::vector<Site>& meetings = sites_.meetings();
    const std::string sentence =
        book_.word_table()
            .spell(book_.in_plain_words(book_.examples().front().sentence()))
            .value_or("");
    for (const std::string& text : texts) {
      if (!meetings.empty()) {
        tests.push_back(meetings.front().with_gap(text));
        tests.push_back(meetings.front().with_gap(' ' + text + ' '));
      }
      const std::string& whole = meetings.empty() ? sentence : meetings.front().sentence->text;
      tests.push_back(text + whole);
      tests.push_back(whole + text);
    }
  }

  /// A comment of the language, if it has one of a usual form.
  std::optional<std::string> own_comment() const {
    if (!vocabulary_.scanner) return std::nullopt;
    OddTexts comments = foreign_comments();
    for (const workbench::Enclosure& enclosure : vocabulary_.exploration.enclosures) {
      if (enclosure.terminal == no_symbol) comments.push_back(enclosure.opener + enclosure.closer);
    }
    for (const std::string& comment : comments) {
      const workbench::TrialScan scan = try_scanning(*vocabulary_.scanner, ' ' + comment);
      const auto is_in_comment = [&](const workbench::TrialScan::Token& token) {
        return token.span.begin < comment.size();
      };
      const bool is_closed =
          scan.last_condition == try_scanning(*vocabulary_.scanner, " ").last_condition;
      if (scan.is_whole && is_closed && std::ranges::none_of(scan.tokens, is_in_comment))
        return comment;
    }
    return std::nullopt;
  }

  Tests spacing() const {
    const std::optional<std::string> comment = own_comment();
    std::vector<Tests> lists(3);
    for (const Site& site : sites_.meetings()) {
      if (vocabulary_.scanner || surely_stay_apart(site)) lists[0].push_back(site.with_gap(""));
      lists[1].push_back(site.with_gap("\n"));
      if (comment) lists[2].push_back(site.with_gap(*comment));
    }
    put_in_gaps({"\t", "  "}, lists.emplace_back());
    return in_turns(std::move(lists));
  }

  Tests odd_gaps() const {
    std::vector<Tests> lists(2);
    put_in_gaps(odd_blanks(), lists[0]);
    put_in_gaps(foreign_comments(), lists[1]);
    return in_turns(std::move(lists));
  }

  Tests numbers() const {
    std::vector<Tests> lists(3);
    for (const Site& site : sites_.value_sites()) {
      if (!is_a_number(site.token())) continue;
      lists[0].push_back(site.with_token("0"));
      lists[1].push_back(site.with_token("9223372036854775807"));
    }
    for (const SymbolId value : sites_.values()) {
      if (is_a_number(book_.word_table().text_of(value))) put(value, extreme_numbers(), lists[2]);
    }
    return in_turns(std::move(lists));
  }

  Tests literals() const {
    std::vector<Tests> lists;
    for (const SymbolId value : sites_.values())
      put(value, foreign_literals(), lists.emplace_back());
    return in_turns(std::move(lists));
  }

  Tests strings() const {
    std::vector<Tests> lists;
    for (const SymbolId value : sites_.values()) {
      std::string quotes;
      for (const WordId word : book_.word_table().words_of(value)) {
        const std::string text(book_.word_table().text_of(word));
        if (text.size() < 2 || !is_a_quote(text.back()) ||
            quotes.find(text.front()) != std::string::npos)
          continue;
        quotes += text.front();
        OddTexts texts = string_contents();
        for (std::string& content : texts)
          content = std::string(text).insert(text.size() - 1, content);
        put(value, texts, lists.emplace_back());
      }
    }
    return in_turns(std::move(lists));
  }

  Tests damaged_tokens() const {
    std::vector<Tests> lists(4);
    const auto name = std::ranges::find_if(sites_.values(), [&](SymbolId value) {
      return std::ranges::all_of(book_.word_table().text_of(value), ascii::is_letter);
    });
    for (const SymbolId terminal : book_.resolved().alphabet()) {
      for (const WordId word : book_.word_table().words_of(terminal)) {
        const std::string text(book_.word_table().text_of(word));
        put(terminal, damaged_copies(text), lists[0]);
        put(terminal, other_cases(text), lists[1]);
        if (sites_.is_value(terminal)) {
          put(terminal, extended_copies(text), lists[2]);
        } else if (name != sites_.values().end() && !text.empty() &&
                   ascii::is_letter(text.back())) {
          // A name that only starts like a keyword, or is one in another case.
          if (const auto& homes = sites_.homes_of(*name); !homes.empty()) {
            for (const std::string& near : {text + 'x', text + '1', other_cases(text).front()})
              lists[3].push_back(homes.front().with_token(near));
          }
        }
      }
    }
    return in_turns(std::move(lists));
  }

  Tests patterns() const {
    const workbench::ScannerModel& model = vocabulary_.scanner->model();
    std::vector<Tests> lists;
    for (std::size_t rule = 0; rule < model.file.rules.size(); ++rule) {
      if (model.file.rules[rule].is_end_of_file) continue;
      const OddTexts texts = pattern_texts(model.file.rules[rule].pattern);
      if (!put_in_enclosures(model.file.rules[rule], texts, lists.emplace_back()))
        put_by_outcome(model.outcomes[rule], texts, lists.back());
    }
    return in_turns(std::move(lists));
  }

  /// Returns whether the rule reads only parts of strings or comments.
  bool put_in_enclosures(const workbench::FlexRule& rule, const OddTexts& texts,
                         Tests& tests) const {
    std::set<workbench::ConditionId> enclosed;
    for (const workbench::Enclosure& enclosure : vocabulary_.exploration.enclosures) {
      if (!std::ranges::binary_search(rule.conditions, enclosure.condition)) continue;
      enclosed.insert(enclosure.condition);
      OddTexts wholes;
      for (const std::string& text : texts) {
        wholes.push_back(enclosure.opener + text + enclosure.closer);
        wholes.push_back(enclosure.opener + text);
      }
      if (enclosure.terminal == no_symbol) {
        put_in_gaps(wholes, tests);
      } else {
        put(enclosure.terminal, wholes, tests);
      }
    }
    return enclosed.size() == rule.conditions.size();
  }

  void put_by_outcome(const workbench::Outcomes& outcomes, const OddTexts& texts,
                      Tests& tests) const {
    constexpr std::size_t few = 3;
    std::vector<SymbolId> terminals = outcomes.terminals;
    if (terminals.size() > few)
      std::erase_if(terminals, [&](SymbolId terminal) { return !sites_.is_value(terminal); });
    if (outcomes.may_go_on && !outcomes.always_fails) {
      put_in_gaps(texts, tests);
      // A comment may go on to the end of its line.
      for (const std::string& text : texts) {
        if (!sites_.meetings().empty())
          tests.push_back(sites_.meetings().front().with_gap(' ' + text + '\n'));
      }
    } else if (terminals.empty() && !sites_.values().empty()) {
      terminals.push_back(most_like(texts.front()));
    }
    for (const SymbolId terminal : terminals) put(terminal, texts, tests);
  }

  /// The value that a faulty token, such as `1x` or `"a`, could be taken for.
  SymbolId most_like(std::string_view text) const {
    const auto sort_of = [](std::string_view token) {
      const char first = token.empty() ? ' ' : token.front();
      return std::pair(ascii::is_digit(first) || first == '.', is_a_quote(first));
    };
    const auto alike = std::ranges::find(sites_.values(), sort_of(text), [&](SymbolId value) {
      return sort_of(book_.word_table().text_of(value));
    });
    return alike == sites_.values().end() ? sites_.values().front() : *alike;
  }

  const Phrasebook& book_;
  const workbench::Vocabulary& vocabulary_;
  Sites sites_;
};

/// An action that ends in `if (errno == ERANGE) error(...)` may refuse any odd number, and the
/// model cannot tell which. Names, small numbers and the usual spellings are taken to pass.
bool may_fail_a_check(const std::string& text, const WordTable& table) {
  if (!table.vocabulary().scanner) return false;
  const workbench::TrialScan scan = try_scanning(*table.vocabulary().scanner, text);
  return scan.is_whole &&
         std::ranges::any_of(scan.tokens, [&](const workbench::TrialScan::Token& token) {
           if (!token.is_risky) return false;
           const std::string_view word = token.span.in(text);
           const bool is_name =
               !ascii::is_digit(word.front()) && std::ranges::all_of(word, ascii::is_in_name);
           return !is_name && word != "0" && word != "10" && table.find(word) == no_symbol;
         });
}

}  // namespace

TextSource lexical_texts(const Phrasebook& book, bool is_for_batch) {
  auto tests = std::make_shared<Tests>();
  std::unordered_set<std::string> seen;
  for (std::string& text : TestMaker(book).all()) {
    const bool can_be_sent = !is_for_batch || text.find('\r') == std::string::npos;
    if (can_be_sent && seen.insert(text).second) tests->push_back(std::move(text));
  }
  const auto next = [tests, index = std::size_t{0}]() mutable {
    return index < tests->size() ? std::optional(std::move((*tests)[index++])) : std::nullopt;
  };
  return {next, true, [&table = book.word_table()](const std::string& text) {
            return may_fail_a_check(text, table);
          }};
}

}  // namespace twinparse::crosscheck
