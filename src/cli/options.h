#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace twinparse::cli {

/// One option or operand of a command, as plain data. The argument parser, the help, the man page
/// and shell completion are all made from these.
struct Option {
  std::string names;       ///< "-l,--language", or "FILE" for an operand.
  std::string value_name;  ///< Empty for a flag.
  std::string help;
  std::function<void(const std::string&)> take;  ///< Throws std::runtime_error for a bad value.
  std::vector<std::string> choices;
  bool is_repeatable = false;
  bool is_required = false;

  bool is_operand() const { return !names.starts_with('-'); }
};

/// Collects a command's options. Each call binds one to a variable, which holds its default.
class Options {
 public:
  using Text = std::string_view;

  Option& flag(Text names, bool& target, Text help);
  Option& choice(Text names, std::vector<std::string> choices, std::string& target, Text help);

  Option& value(Text names, Text value_name, std::string& target, Text help);
  Option& value(Text names, Text value_name, std::optional<std::string>& target, Text help);
  Option& value(Text names, Text value_name, std::vector<std::string>& target, Text help);
  /// Numbers are not negative, and are read the same in every locale.
  Option& value(Text names, Text value_name, std::uint64_t& target, Text help);
  Option& value(Text names, Text value_name, std::optional<std::uint64_t>& target, Text help);
  Option& value(Text names, Text value_name, double& target, Text help);
  Option& value(Text names, Text value_name, std::optional<double>& target, Text help);

  const std::vector<Option>& all() const { return options_; }

 private:
  Option& add(Text names, Text value_name, Text help, std::function<void(const std::string&)> take);

  std::vector<Option> options_;
};

}  // namespace twinparse::cli
