#include "cli/inputs.h"

#include <algorithm>
#include <stdexcept>

#include "cli/in_order.h"
#include "twinparse/syntax/utf8.h"

namespace twinparse::cli {
namespace {

bool has_token(Input& input) {
  // Nothing that starts a blank or a comment is a letter or a digit.
  const char first = *input.source().text().data();
  if ((first >= '0' && first <= '9') || (first >= 'A' && first <= 'z')) return true;
  bool found = false;
  input.parser().scan(input.source(), [&found](Lexeme lexeme) {
    found = lexeme.token != Token::end_of_input;
    return false;
  });
  return found;
}

}  // namespace

void LanguageOptions::declare(Options& options, bool with_engine) {
  options.value("-l,--language", "NAME", language_, "The language, if no extension tells it");
  if (with_engine) {
    options.choice("--engine", {"bison", "reference", "combinator"}, engine_, "The parser");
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
  throw std::runtime_error(problem + "name the language with -l: " + list_of_languages());
}

InputSettings LanguageOptions::settings() const { return {engine_named(engine_), scan_}; }

void Inputs::declare(Options& options, bool with_engine) {
  sources_.declare(options);
  language_options_.declare(options, with_engine);
}

void Inputs::declare_format(Options& options, std::vector<std::string> choices) {
  format_ = choices.front();
  options.choice("--format", std::move(choices), format_,
                 "The output (" + format_ + " unless told)");
}

ExitStatus Inputs::for_each(Console& console, const Job& job) const {
  ExitStatus status = ExitStatus::done;
  for (const std::string& path : sources_.paths()) {
    status = std::max(status, attempt_file(path, console, job));
  }
  return status;
}

ExitStatus Inputs::for_each_in_parallel(Console& console, const Job& job) const {
  if (!has_several_files()) return for_each(console, job);
  const std::vector<std::string> paths = sources_.paths();
  return run_in_order(console, paths.size(), [&](std::size_t index, Console& own) {
    return attempt_file(paths[index], own, job);
  });
}

ExitStatus Inputs::attempt_file(const std::string& path, Console& console, const Job& job) const {
  InputSettings settings = language_options_.settings();
  settings.is_json = format_ == "json";
  const auto answer_file = [&] {
    Input input(language_options_.language(path), settings, console);
    input.parser();  // A missing engine is wrong usage, even if there is no line to parse.
    return sources_.read(path, console, [&](const Source& source) {
      input.move_to(source);
      return is_by_lines() && !has_token(input) ? ExitStatus::done : job(input);
    });
  };
  return console.attempt(answer_file, settings.is_json);
}

}  // namespace twinparse::cli
