#include "twinparse/workbench/spelling/rule_samples.h"

#include <algorithm>
#include <array>
#include <deque>
#include <set>

#include "twinparse/support/ascii.h"

namespace twinparse::workbench {
namespace {

constexpr std::string_view punctuation = "_+-*/=<>!?%&|^~@#$.,:;()[]{}\"'`\\";

/// Walks the automaton breadth first, and passes through each state a few times.
class RuleSampler {
 public:
  RuleSampler(const ScannerModel& model, ConditionId condition)
      : model_(model), condition_(condition), samples_(model.file.rules.size()) {}

  std::vector<std::vector<std::string>> sample() && {
    const Dfa::State in_line = model_.automaton.start(condition_, false);
    const Dfa::State at_line_start = model_.automaton.start(condition_, true);
    walk_from(in_line);
    if (at_line_start != in_line) walk_from(at_line_start);
    for (const Keyword& keyword : model_.keywords) add_word(keyword.text);
    for (std::size_t rule = 0; rule < samples_.size(); ++rule) {
      for (const std::string& word : model_.outcomes[rule].words) add_word(word);
      if (model_.outcomes[rule].reads_input) add_endings(rule);
    }
    return std::move(samples_);
  }

 private:
  struct Path {
    Dfa::State state;
    std::string text;
  };

  const Dfa& dfa() const { return model_.automaton.dfa(); }

  void walk_from(Dfa::State start) {
    constexpr std::uint8_t most_visits = 8;
    std::vector<std::uint8_t> visits(dfa().state_count());
    for (std::deque<Path> open{{start, ""}}; !open.empty(); open.pop_front()) {
      const Path& path = open.front();
      std::array<std::uint8_t, 256> taken_of_class{};
      for (const char byte : readable_bytes()) {
        const Dfa::State next = dfa().next(path.state, byte);
        if (next == Dfa::dead || only_changes_case(path.state, byte)) continue;
        const bool goes_on =
            visits[next] < most_visits && ++taken_of_class[dfa().class_of(byte)] <= 3;
        if (goes_on || path.text.empty()) add(dfa().winner(next), path.text + byte);
        if (!goes_on) continue;
        ++visits[next];
        open.push_back({next, path.text + byte});
      }
    }
    // An action may tell capitals apart although its pattern does not.
    for (char capital = 'A'; capital <= 'Z'; ++capital) {
      const std::uint32_t rule = dfa().winner(dfa().next(start, capital));
      if (rule < samples_.size() && model_.outcomes[rule].terminals.size() > 1)
        add(rule, {capital});
    }
  }

  bool only_changes_case(Dfa::State state, char byte) const {
    return ascii::is_upper(byte) &&
           dfa().next(state, byte) == dfa().next(state, static_cast<char>(byte - 'A' + 'a'));
  }

  void add_word(const std::string& word) {
    if (!word.empty()) add(rule_for(model_, condition_, word), word);
  }

  void add_endings(std::size_t rule) {
    std::vector<std::string> openers = samples_[rule];
    openers.resize(std::min<std::size_t>(openers.size(), 3));
    for (const std::string& opener : openers) {
      std::vector<std::string> endings{opener, mirrored(opener), "\n"};
      for (const char mark : punctuation) endings.push_back({mark});
      const std::vector<std::string>& words = model_.outcomes[rule].words;
      endings.insert(endings.end(), words.begin(), words.end());
      for (const char* body : {"a", "1"}) {
        for (const std::string& ending : endings)
          add(rule, std::string(opener).append(body) + ending);
      }
    }
  }

  /// `*)` for `(*`.
  static std::string mirrored(std::string text) {
    constexpr std::string_view brackets = "()[]{}<>";
    std::ranges::reverse(text);
    for (char& byte : text) {
      if (const std::size_t index = brackets.find(byte); index != std::string_view::npos)
        byte = brackets[index ^ 1U];
    }
    return text;
  }

  void add(std::size_t rule, const std::string& text) {
    if (rule < samples_.size() && seen_.emplace(rule, text).second) samples_[rule].push_back(text);
  }

  const ScannerModel& model_;
  ConditionId condition_;
  std::vector<std::vector<std::string>> samples_;
  std::set<std::pair<std::size_t, std::string>> seen_;
};

}  // namespace

std::string_view readable_bytes() {
  static const std::string order = [] {
    std::string bytes = "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    bytes.append(punctuation) += " \n\t\r";
    // The two bytes of `é` go first, so that a class of high bytes gives well-formed text.
    bytes += "\xC3\xA9";
    for (int byte = 1; byte < 256; ++byte) {
      if (bytes.find(static_cast<char>(byte)) == std::string::npos)
        bytes += static_cast<char>(byte);
    }
    return bytes;
  }();
  return order;
}

std::uint32_t rule_for(const ScannerModel& model, ConditionId condition, std::string_view text) {
  Dfa::State state = model.automaton.start(condition, true);
  for (const char byte : text) state = model.automaton.dfa().next(state, byte);
  return model.automaton.dfa().winner(state);
}

std::vector<std::vector<std::string>> sample_rules(const ScannerModel& model,
                                                   ConditionId condition) {
  return RuleSampler(model, condition).sample();
}

}  // namespace twinparse::workbench
