#include "cli/options.h"

#include <charconv>
#include <cmath>
#include <stdexcept>
#include <type_traits>

#include "twinparse/syntax/utf8.h"

namespace twinparse::cli {
namespace {

template <class Number, class Target>
auto number_into(Target& target, std::string_view names) {
  return [&target, names = std::string(names)](const std::string& text) {
    Number number{};
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    if (error != std::errc() || stop != end || text.starts_with('-') || !std::isfinite(number)) {
      throw std::runtime_error(names + " takes a " + (std::is_integral_v<Number> ? "whole " : "") +
                               "number from 0 up, not '" + utf8::excerpt(text) + "'");
    }
    target = number;
  };
}

}  // namespace

Option& Options::add(Text names, Text value_name, Text help,
                     std::function<void(const std::string&)> take) {
  options_.push_back(
      {std::string(names), std::string(value_name), std::string(help), std::move(take)});
  return options_.back();
}

Option& Options::flag(Text names, bool& target, Text help) {
  return add(names, "", help, [&target](const std::string& /*text*/) { target = true; });
}

Option& Options::choice(Text names, std::vector<std::string> choices, std::string& target,
                        Text help) {
  Option& option = value(names, "NAME", target, help);
  option.choices = std::move(choices);
  return option;
}

Option& Options::value(Text names, Text value_name, std::string& target, Text help) {
  return add(names, value_name, help, [&target](const std::string& text) { target = text; });
}

Option& Options::value(Text names, Text value_name, std::optional<std::string>& target, Text help) {
  return add(names, value_name, help, [&target](const std::string& text) { target = text; });
}

Option& Options::value(Text names, Text value_name, std::vector<std::string>& target, Text help) {
  Option& option =
      add(names, value_name, help, [&target](const std::string& text) { target.push_back(text); });
  option.is_repeatable = true;
  return option;
}

Option& Options::value(Text names, Text value_name, std::uint64_t& target, Text help) {
  return add(names, value_name, help, number_into<std::uint64_t>(target, names));
}

Option& Options::value(Text names, Text value_name, std::optional<std::uint64_t>& target,
                       Text help) {
  return add(names, value_name, help, number_into<std::uint64_t>(target, names));
}

Option& Options::value(Text names, Text value_name, double& target, Text help) {
  return add(names, value_name, help, number_into<double>(target, names));
}

Option& Options::value(Text names, Text value_name, std::optional<double>& target, Text help) {
  return add(names, value_name, help, number_into<double>(target, names));
}

}  // namespace twinparse::cli
