#include "cli/languages/meaning_options.h"

#include <stdexcept>

#include "twinparse/support/utf8.h"

namespace twinparse::cli {

void MeaningOptions::declare_static(OptionList& options) {
  options.value("-D,--define", "NAME=VALUE", definitions_, "Bind a name to a number or a Boolean");
  options.flag("--iso-write", writes_as_iso_, "pascal: only writeln ends the line");
}

void MeaningOptions::declare_all(OptionList& options) {
  declare_static(options);
  options.flag("--real", is_real_, "calc: read every number as a double");
  options.flag("--environment", shows_environment_,
               "pascal: end with every assignment made, newest first");
}

semantics::Settings MeaningOptions::settings() const {
  semantics::Settings settings{
      .real = is_real_, .record_assignments = shows_environment_, .iso_write = writes_as_iso_};
  for (const std::string& definition : definitions_) {
    const std::size_t equals = definition.find('=');
    if (equals == 0 || equals == std::string::npos) {
      throw std::runtime_error("-D takes NAME=VALUE, not '" + utf8::excerpt(definition) + "'");
    }
    settings.definitions[definition.substr(0, equals)] = definition.substr(equals + 1);
  }
  return settings;
}

}  // namespace twinparse::cli
