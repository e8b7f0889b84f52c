#include "cli/repl/session.h"

#include <unistd.h>

#include <csignal>

#include "cli/languages/outcome.h"
#include "cli/repl/line_editor.h"
#include "twinparse/print/tree_printers.h"
#include "twinparse/semantics/core/input_words.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/input_file.h"
#include "twinparse/syntax/line_reader.h"

namespace twinparse::cli {
namespace {

std::atomic<bool> is_line_interrupted = false;

// Without SA_RESTART, so that Ctrl-C also ends the wait for a key.
void catch_ctrl_c() {
  struct sigaction action {};
  action.sa_handler = [](int /*signal*/) { is_line_interrupted = true; };
  sigaction(SIGINT, &action, nullptr);
}

constexpr std::string_view repl_help =
    R"(Type an input to see its result. An unfinished one goes on in the next line.
Tab shows what may come next, Up and Down go through the history, and Ctrl-C drops an input.
'quit', 'exit' or Ctrl-D leaves.
)";

/// How to give a name a value, for a text that starts as `x =` or `let x =`. Otherwise nothing.
std::string advice_on_defining(Parser& parser, const Source& source, std::string_view language) {
  std::vector<Lexeme> start;
  parser.scan(source, [&](Lexeme lexeme) {
    if (lexeme.token != Token::kw_let || !start.empty()) start.push_back(lexeme);
    return start.size() < 2;
  });
  if (start.size() < 2 || start[0].token != Token::name || source.text(start[1].span) != "=")
    return {};
  const std::string name = utf8::excerpt(source.text(start[0].span));
  const std::string option = "start the repl with -D " + name + "=VALUE";
  if (language == "calc") return "write 'let " + name + " = VALUE in EXPRESSION', or " + option;
  return language == "f" || language == "d" || language == "arith" ? option : "";
}

enum class State { blank, unfinished, ready };

State state_of(Parser& parser, const Source& source) {
  ParseResult result;
  parser.parse(source, result);
  if (result.ok()) return State::ready;
  const Diagnostic& error = result.errors.front();
  if (error.found == Token::unclosed_comment || error.found == Token::unclosed_long_string) {
    return State::unfinished;
  }
  if (error.found != Token::end_of_input) return State::ready;
  // The end of input stands at the end of the last token.
  return error.span.end == 0 ? State::blank : State::unfinished;
}

class Session {
 public:
  Session(ParseJob& input, semantics::Settings settings)
      : input_(input), parser_(input.parser()), settings_(std::move(settings)) {
    if (isatty(STDIN_FILENO) == 0 || isatty(STDERR_FILENO) == 0) return;
    editor_.emplace(
        [this](std::string_view line) { return complete(parser_, text_ + std::string(line)); });
    settings_.interrupt = &is_line_interrupted;
    catch_ctrl_c();
    input.console().err << "Tab shows what may come next. Ctrl-D leaves.\n";
  }

  void converse() {
    while (!has_quit_) {
      is_line_interrupted = false;
      if (const std::optional<std::string> line = next_line(prompt())) {
        if (editor_) editor_->remember(*line);
        take(*line);
      } else if (is_line_interrupted) {
        text_.clear();
      } else if (!text_.empty()) {
        evaluate(take_source());
      } else {
        return;
      }
    }
  }

 private:
  std::string prompt() const {
    return text_.empty() ? std::string(input_.language().name) + "> " : "... ";
  }

  std::optional<std::string> next_line(const std::string& prompt) {
    input_.console().flush();
    if (editor_) return editor_->read(prompt);
    const Source* const line = lines_.next();
    return line == nullptr ? std::nullopt : std::optional(std::string(line->text()));
  }

  void take(const std::string& line) {
    if (abandons_let(line)) evaluate(take_source());
    if (text_.empty() && obeys(trim(line))) return;
    text_ += line + '\n';
    const State state = state_of(parser_, Source::from_bytes(text_));
    if (state == State::blank) text_.clear();
    if (state == State::ready) evaluate(take_source());
  }

  /// Whether `line` is a new input after a `let` that was meant as a definition, and so has no
  /// `in`.
  bool abandons_let(const std::string& line) {
    if (text_.empty() || !expected_after(parser_, text_).contains(Token::kw_in)) return false;
    ParseResult result;
    parser_.parse(Source::from_bytes(text_ + line), result);
    if (result.ok() || result.errors.front().found == Token::end_of_input) return false;
    return result.errors.front().span.begin == text_.size() + line.find_first_not_of(blanks);
  }

  /// Whether `word` was a command.
  bool obeys(std::string_view word) {
    if (settings_.definitions.contains(word)) return false;
    if (word == "help") input_.console().out << repl_help;
    has_quit_ = word == "quit" || word == "exit";
    return has_quit_ || word == "help";
  }

  Source take_source() { return Source::from_bytes(std::exchange(text_, {}), "<input>"); }

  void evaluate(const Source& source) {
    if (answer(source) == ExitStatus::done) return;
    const std::string advice = advice_on_defining(parser_, source, input_.language().name);
    if (advice.empty()) return;
    input_.console().err << "note: each input stands alone. To define a name, " << advice << '\n';
  }

  ExitStatus answer(const Source& source) {
    input_.move_to(source);
    if (const ExitStatus status = input_.parse(); status != ExitStatus::done) return status;
    const semantics::Meaning* const meaning = semantics::meaning_of(input_.language().name);
    if (meaning != nullptr && meaning->can_run()) return run(*meaning);
    print_sexp(input_.console().out, input_.root());
    input_.console().out << '\n';
    return ExitStatus::done;
  }

  // Pascal's `read` takes the lines that follow the program.
  ExitStatus run(const semantics::Meaning& meaning) {
    std::string question;
    std::optional<std::string> reply;
    semantics::InputWords words([&] {
      reply = next_line(question);
      return reply ? std::string_view(*reply += '\n') : std::string_view();
    });
    semantics::Settings settings = settings_;
    settings.read = [&](std::string_view variable) {
      question = std::string(variable) + ": ";
      return words.next();
    };
    settings.skip_line = [&] { words.skip_line(); };
    return run_and_answer(input_, meaning, std::move(settings));
  }

  ParseJob& input_;
  Parser& parser_;
  semantics::Settings settings_;
  std::string text_;  ///< The lines of an unfinished input.
  bool has_quit_ = false;
  std::optional<LineEditor> editor_;
  InputFile pipe_{"-"};  ///< Read only if there is no editor.
  LineReader lines_{pipe_.name(), [this] { return pipe_.read_some(); }};
};

}  // namespace

void converse(ParseJob& input, semantics::Settings settings) {
  Session(input, std::move(settings)).converse();
}

}  // namespace twinparse::cli
