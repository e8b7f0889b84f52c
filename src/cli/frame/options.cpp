#include "cli/frame/options.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <charconv>
#include <cmath>

#include "cli/frame/command.h"
#include "cli/frame/suggestion.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"

namespace twinparse::cli {
namespace {

/// CLI11 would read the file name "[a,b]" as a list, and give "--text=" the next word as its value.
/// A NUL after such a word prevents that. No argument has one of its own.
std::string guarded(const std::string& word) {
  return word.ends_with(']') || word.ends_with('=') ? word + '\0' : word;
}

[[noreturn]] void refuse(const Option& option, const std::string& wanted, std::string_view text) {
  throw std::runtime_error(option.names + " takes " + wanted + " not " + utf8::quote(text));
}

void store(const Option& /*option*/, const std::string& text, std::string& target) {
  target = text;
}

/// CLI11's own conversion would take 010 for 8, and follow the locale.
template <class Number>
void store(const Option& option, const std::string& text, Number& target) {
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, target);
  if (error == std::errc() && stop == end && !text.starts_with('-') && std::isfinite(target))
    return;
  refuse(option, std::is_integral_v<Number> ? "a whole number from 0 up," : "a number from 0 up,",
         text);
}

template <class Value>
void store(const Option& option, const std::string& text, std::optional<Value>& target) {
  store(option, text, target.emplace());
}

void store(const Option& /*option*/, const std::string& text, std::vector<std::string>& target) {
  target.push_back(text);
}

void check_choice(const Option& option, const std::string& text) {
  if (option.choices.empty() || std::ranges::count(option.choices, text) != 0) return;
  refuse(option, "one of " + joined(option.choices, ", ") + ";", text);
}

/// A message for the first of `strays` that looks like a slip for a long option, or none.
std::optional<std::string> describe_slip(const std::vector<std::string>& strays,
                                         const std::vector<Option>& options) {
  std::vector<std::string> names{"--help"};
  for (const Option& option : options) {
    for (const std::string_view name : split_at(option.names, ",")) {
      if (name.starts_with("--")) names.emplace_back(name);
    }
  }
  for (const std::string& stray : strays) {
    const std::string typed = stray.substr(0, stray.find('='));
    if (typed.size() <= 2 || !typed.starts_with('-')) continue;
    if (const auto name = closest(typed.starts_with("--") ? typed : "-" + typed, names)) {
      return "there is no option " + utf8::quote(typed) + did_you_mean(name);
    }
  }
  return std::nullopt;
}

}  // namespace

OptionList::OptionList() : app_(std::make_unique<CLI::App>()) {}
OptionList::~OptionList() = default;

void OptionList::flag(Text names, bool& target, Text help) {
  options_.push_back({names, "", help});
  app_->add_flag_callback(
      names, [&target] { target = true; }, help);
}

template <class Target>
OptionList& OptionList::value(Text names, Text value_name, Target& target, Text help) {
  const std::size_t index = options_.size();
  const Option& option = options_.emplace_back(
      Option{names, value_name, help, {}, std::is_same_v<Target, std::vector<std::string>>});
  const auto take = [this, index, &target](const CLI::results_t& texts) {
    for (std::string text : texts) {
      if (text.ends_with('\0')) text.pop_back();
      check_choice(options_[index], text);
      store(options_[index], text, target);
    }
    return true;
  };
  CLI::Option* const bound = app_->add_option(names, take, help);
  bound->type_name(option.is_operand() ? "" : value_name);
  if (option.is_repeatable) bound->take_all();
  if (option.is_repeatable && option.is_operand()) bound->expected(-1)->allow_extra_args();
  return *this;
}

template <class Target>
void OptionList::choice(Text names, std::vector<std::string> choices, Target& target, Text help,
                        Text value_name) {
  value(names, value_name, target, help);
  app_->get_options().back()->description(help + ": " + joined(choices, ", "));
  options_.back().choices = std::move(choices);
}

void OptionList::required() { app_->get_options().back()->required(); }

void OptionList::takes_several() { app_->get_options().back()->allow_extra_args(); }

bool OptionList::read(const CommandInfo& command, std::span<const std::string> words, Output& out) {
  const std::string name = "twinparse " + std::string(command.name);
  app_->name(name)->description(std::string(command.summary));
  app_->footer("Examples:\n  " + replace_all(trim(command.examples), "\n", "\n  "));
  std::vector<std::string> reversed(words.size());
  std::ranges::transform(words, reversed.rbegin(), guarded);
  try {
    app_->parse(std::move(reversed));
    return true;
  } catch (const CLI::CallForHelp&) {
    out << app_->help();
    return false;
  } catch (const CLI::ParseError& error) {
    const std::optional<std::string> slip = describe_slip(app_->remaining(), options_);
    throw std::runtime_error(slip.value_or(utf8::visible(error.what())) + "\nSee '" + name +
                             " --help'.");
  }
}

template void OptionList::choice(Text, std::vector<std::string>, std::string&, Text, Text);
template void OptionList::choice(Text, std::vector<std::string>, std::vector<std::string>&, Text,
                                 Text);
template OptionList& OptionList::value(Text, Text, std::string&, Text);
template OptionList& OptionList::value(Text, Text, std::uint64_t&, Text);
template OptionList& OptionList::value(Text, Text, double&, Text);
template OptionList& OptionList::value(Text, Text, std::optional<std::string>&, Text);
template OptionList& OptionList::value(Text, Text, std::optional<std::uint64_t>&, Text);
template OptionList& OptionList::value(Text, Text, std::optional<double>&, Text);
template OptionList& OptionList::value(Text, Text, std::vector<std::string>&, Text);

}  // namespace twinparse::cli
