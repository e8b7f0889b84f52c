#include "cli/languages/input_options.h"

#include <algorithm>
#include <stdexcept>

#include "cli/frame/in_order.h"
#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"

namespace twinparse::cli {
namespace {

bool has_token(ParseJob& input) {
  // Nothing that starts a blank or a comment is a letter or a digit.
  if (ascii::is_in_name(*input.source().text().data())) return true;
  bool found = false;
  input.parser().scan(input.source(), [&found](Lexeme lexeme) {
    found = lexeme.token != Token::end_of_input;
    return false;
  });
  return found;
}

std::string hint_at_grammar_commands(std::string_view path) {
  const std::string lower = utf8::ascii_lower_case(path);
  for (const std::string_view extension : {".y", ".yy", ".ypp", ".yxx", ".ebnf", ".bnf", ".abnf"}) {
    if (!lower.ends_with(extension)) continue;
    return "\nFor a grammar, try 'twinparse grammar check " + utf8::visible(path) +
           "', or see 'twinparse help grammar'.";
  }
  return {};
}

}  // namespace

void LanguageOptions::declare(OptionList& options, bool with_engine) {
  options.value("-l,--language", "NAME", language_, "The language, if no extension tells it");
  if (with_engine) {
    std::vector<std::string> names;
    for (const Engine engine : all_engines) names.emplace_back(name_of(engine));
    options.choice("--engine", std::move(names), engine_, "The parser");
  }
  options.flag("--digits-in-names", scan_.digits_in_names, "f, arith: read x1 as one name");
  options.flag("--spaced-words", scan_.spaced_words, "The type languages: refuse intbool");
}

const Language& LanguageOptions::language(std::string_view path) const {
  if (language_) return language_named(*language_);
  if (const Language* language = language_of_path(path)) return *language;
  const bool is_file = !path.empty() && path != "-";
  const std::string problem =
      is_file ? "the extension of '" + utf8::visible(path) + "' tells no language; " : "";
  const std::string hint =
      is_file ? hint_at_grammar_commands(path) + hint_at_text_option(std::string(path)) : "";
  throw std::runtime_error(problem + "name the language with -l: " + list_of_languages() + hint);
}

InputSettings LanguageOptions::settings() const { return {engine_named(engine_), scan_}; }

void InputOptions::declare(OptionList& options, bool with_engine) {
  sources_.declare(options);
  language_options_.declare(options, with_engine);
}

void InputOptions::declare_format(OptionList& options, std::vector<std::string> choices) {
  format_ = choices.front();
  options.choice("--format", std::move(choices), format_,
                 "The output (" + format_ + " unless told)");
}

ExitStatus InputOptions::for_each(Console& console, const Job& job) const {
  ExitStatus status = ExitStatus::done;
  for (const std::string& path : sources_.paths()) {
    status = std::max(status, attempt_file(path, console, job));
  }
  return status;
}

ExitStatus InputOptions::for_each_in_parallel(Console& console, const Job& job) const {
  if (!has_several_files()) return for_each(console, job);
  const std::vector<std::string> paths = sources_.paths();
  return run_in_order(console, paths.size(), [&](std::size_t index, Console& own) {
    return attempt_file(paths[index], own, job);
  });
}

ExitStatus InputOptions::attempt_file(const std::string& path, Console& console,
                                      const Job& job) const {
  InputSettings settings = language_options_.settings();
  settings.is_json = format_ == "json";
  const auto answer_file = [&] {
    ParseJob input(language_options_.language(path), settings, console);
    input.parser();  // A missing engine is wrong usage, even if there is no line to parse.
    return sources_.read(path, console, [&](const Source& source) {
      input.move_to(source);
      return is_by_lines() && !has_token(input) ? ExitStatus::done : job(input);
    });
  };
  return console.attempt(answer_file, settings.is_json);
}

}  // namespace twinparse::cli
