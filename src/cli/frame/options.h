#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "twinparse/print/output.h"

namespace CLI {
class App;
}

namespace twinparse::cli {

struct CommandInfo;

/// An option or operand, as the man page and shell completion describe it.
struct Option {
  std::string names;       ///< "-l,--language", or "FILE" for an operand.
  std::string value_name;  ///< Empty for a flag.
  std::string help;
  std::vector<std::string> choices;
  bool is_repeatable = false;

  bool is_operand() const { return !names.starts_with('-'); }
};

/// A command's options. Each call has CLI11 bind one to a variable, which holds its default. CLI11
/// is slow to compile, so only options.cpp sees it.
class OptionList {
 public:
  using Text = const std::string&;

  OptionList();
  ~OptionList();

  void flag(Text names, bool& target, Text help);
  /// The target is a `std::string`, or a vector of them.
  template <class Target>
  void choice(Text names, std::vector<std::string> choices, Target& target, Text help,
              Text value_name = "NAME");
  /// The target is a `std::string`, `std::uint64_t` or `double`, an optional one, or a vector of
  /// strings. Numbers are decimal and not negative.
  template <class Target>
  OptionList& value(Text names, Text value_name, Target& target, Text help);
  /// Makes the option that was declared last a required one.
  void required();
  /// Lets the option that was declared last take all the words up to the next option.
  void takes_several();

  const std::vector<Option>& all() const { return options_; }

  /// Sets the variables from `words`. Returns false if they asked for the help, which is then in
  /// `out`. Throws std::runtime_error for wrong usage.
  bool read(const CommandInfo& command, std::span<const std::string> words, Output& out);

 private:
  std::unique_ptr<CLI::App> app_;
  std::vector<Option> options_;
};

}  // namespace twinparse::cli
