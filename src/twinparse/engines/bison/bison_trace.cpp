// The only file that knows the wording of Bison's debug stream: lalr1.cc has no other hook.
#include "twinparse/engines/bison/bison_trace.h"

#include <charconv>
#include <ostream>
#include <streambuf>
#include <utility>
#include <vector>

#include "twinparse/syntax/trace_text.h"

namespace twinparse::bison {
namespace {

constexpr std::size_t stack_width = 34;
constexpr std::size_t input_width = 26;

int number_at(std::string_view text) {
  int number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

/// The name in "token + ()" or "nterm exp ()".
std::string_view symbol_in(std::string_view text) {
  const std::size_t begin = text.find(' ') + 1;
  return text.substr(begin, text.rfind(" (") - begin);
}

bool take_prefix(std::string_view& line, std::string_view prefix) {
  if (!line.starts_with(prefix)) return false;
  line.remove_prefix(prefix.size());
  return true;
}

class Narrator : public std::streambuf {
 public:
  Narrator(const Source& source, std::span<const Lexeme> lexemes, const PrecedenceTable& precedence,
           const TraceSink& sink)
      : source_(source), input_(lexemes), precedence_(precedence), sink_(sink) {
    write_row("stack", "input", "action");
  }

 private:
  int_type overflow(int_type character) override {
    if (character != '\n') {
      line_ += traits_type::to_char_type(character);
    } else {
      read(line_);
      line_.clear();
    }
    return character;
  }

  void read(std::string_view line) {
    if (take_prefix(line, "Entering state ")) {
      state_ = number_at(line);
    } else if (take_prefix(line, "Shifting ")) {
      shift(symbol_in(line));
    } else if (line.starts_with("   $")) {
      ++rule_length_;
    } else if (take_prefix(line, "-> $$ = ")) {
      reduce(symbol_in(line));
    } else if (line.starts_with("Reducing stack")) {
      abandon_rule();
    } else if (line.starts_with("LAC: checking") && line.ends_with(" Err")) {
      refuse(line);
    } else if (line.starts_with("Error: popping")) {
      abandon_rule();
      if (stack_.back() != "error") ++popped_;
      stack_.pop_back();
    } else if (line.starts_with("Error: discarding")) {
      step("skip " + std::string(name_of(input_.front().token)));
      input_ = input_.subspan(1);
      is_skipping_ = true;
    }
  }

  void shift(std::string_view symbol) {
    abandon_rule();
    if (symbol == "error") {
      // After each token that it skips, Bison pops `error` and shifts it again.
      if (!std::exchange(is_skipping_, false)) {
        step("recover: pop " + std::to_string(std::exchange(popped_, 0)) + ", shift error");
      }
    } else if (input_.front().token == Token::end_of_input) {
      step(has_failed_ ? "stop" : "accept");
    } else {
      step("shift " + std::string(symbol) + precedence_.explain(state_, input_.front().token));
      input_ = input_.subspan(1);
      is_recovering_ = false;
    }
    stack_.emplace_back(symbol);
  }

  void reduce(std::string_view symbol) {
    std::string rule = std::string(symbol) + " ->";
    for (auto part = stack_.end() - rule_length_; part != stack_.end(); ++part) rule += " " + *part;
    if (rule_length_ == 0) rule += " %empty";
    step("reduce " + rule + precedence_.explain(state_, input_.front().token));
    pop_rule();
    stack_.emplace_back(symbol);
  }

  /// An action that says YYERROR takes its rule off the stack and leaves no result.
  void abandon_rule() {
    if (rule_length_ == 0) return;
    step("go on recovering");
    pop_rule();
    is_recovering_ = true;
  }

  void pop_rule() {
    stack_.erase(stack_.end() - rule_length_, stack_.end());
    rule_length_ = 0;
  }

  /// Bison tries the reductions on a copy first: "R5 G12 Err" says that state 12 refuses the token.
  void refuse(std::string_view line) {
    if (is_recovering_) return;
    is_recovering_ = has_failed_ = true;
    const std::size_t last_goto = line.rfind(" G");
    const int state = last_goto == line.npos ? state_ : number_at(line.substr(last_goto + 2));
    step("error" + precedence_.explain(state, input_.front().token));
  }

  std::string top_of_stack() const {
    std::string text;
    for (auto symbol = stack_.rbegin(); symbol != stack_.rend(); ++symbol) {
      if (text.size() + symbol->size() + 7 > stack_width) return "... " + text;
      text = *symbol + (text.empty() ? "" : " ") + text;
    }
    return text;
  }

  void step(const std::string& action) {
    write_row(top_of_stack(), trace_text::remaining(source_, input_), action);
  }

  void write_row(std::string_view stack, std::string_view input, const std::string& action) {
    sink_(trace_text::column(stack, stack_width) + trace_text::column(input, input_width) + action);
  }

  const Source& source_;
  std::span<const Lexeme> input_;
  const PrecedenceTable& precedence_;
  const TraceSink& sink_;
  std::string line_;
  std::vector<std::string> stack_;
  int state_ = 0;
  int rule_length_ = 0;
  std::size_t popped_ = 0;
  bool is_skipping_ = false;
  bool is_recovering_ = false;
  bool has_failed_ = false;
};

}  // namespace

void narrate_debug_stream(const Source& source, std::span<const Lexeme> lexemes,
                          const PrecedenceTable& precedence, const TraceSink& sink,
                          const std::function<void(std::ostream&)>& parse) {
  Narrator narrator(source, lexemes, precedence, sink);
  std::ostream stream(&narrator);
  stream.exceptions(std::ios::badbit);  // Or the stream would swallow what the sink throws.
  parse(stream);
}

}  // namespace twinparse::bison
