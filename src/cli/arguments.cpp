// The only file that includes CLI11, which is slow to compile.
#include "cli/arguments.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <iterator>

#include "twinparse/syntax/utf8.h"

namespace twinparse::cli {
namespace {

std::string listed_choices(const Option& option) { return CLI::detail::join(option.choices, ", "); }

/// CLI11 would read the file name "[a,b]" as a list, and give "--text=" the next word as its value.
/// A NUL after such a word prevents that. No argument has one of its own.
std::string guarded(const std::string& word) {
  return word.ends_with(']') || word.ends_with('=') ? word + '\0' : word;
}

void take(const Option& option, std::string value) {
  if (value.ends_with('\0')) value.pop_back();
  if (!option.choices.empty() && std::ranges::count(option.choices, value) == 0) {
    throw std::runtime_error(option.names + " takes one of " + listed_choices(option) + "; not '" +
                             utf8::excerpt(value) + "'");
  }
  option.take(value);
}

void add_option(CLI::App& app, const Option& option) {
  if (option.value_name.empty()) {
    app.add_flag_callback(
        option.names, [&option] { option.take(""); }, option.help);
    return;
  }
  const auto take_all = [&option](const CLI::results_t& values) {
    for (const std::string& value : values) take(option, value);
    return true;
  };
  const std::string choices = option.choices.empty() ? "" : ": " + listed_choices(option);
  CLI::Option* added = app.add_option(option.names, take_all, option.help + choices);
  added->type_name(option.is_operand() ? "" : option.value_name)->required(option.is_required);
  if (option.is_repeatable) added->take_all();
  if (option.is_repeatable && option.is_operand()) added->expected(-1)->allow_extra_args();
}

std::string footer_of(const CommandInfo& command) {
  std::string footer = "Examples:";
  for (const std::string& line : CLI::detail::split(std::string(command.examples), '\n')) {
    footer += "\n  " + line;
  }
  return footer;
}

}  // namespace

bool read_arguments(const CommandInfo& command, const Options& options,
                    std::span<const std::string> words, Output& out) {
  const std::string name = "twinparse " + std::string(command.name);
  CLI::App app(std::string(command.summary), name);
  app.footer([&command] { return footer_of(command); });
  for (const Option& option : options.all()) add_option(app, option);
  std::vector<std::string> reversed;
  std::transform(words.rbegin(), words.rend(), std::back_inserter(reversed), guarded);
  try {
    app.parse(std::move(reversed));
    return true;
  } catch (const CLI::CallForHelp&) {
    out << app.help();
    return false;
  } catch (const CLI::ParseError& error) {
    throw std::runtime_error(utf8::visible(error.what()) + "\nSee '" + name + " --help'.");
  }
}

}  // namespace twinparse::cli
