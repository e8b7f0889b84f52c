#pragma once

#include <string>
#include <vector>

#include "twinparse/twin/plan/plan.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"
#include "twinparse/workbench/scanning/plain_scanner.h"
#include "twinparse/workbench/tokens/token_rules.h"

namespace twinparse::twin {

struct ProjectFile {
  std::string path{};  ///< Within the project.
  std::string text{};
};

struct Project {
  std::vector<ProjectFile> files{};
  std::vector<workbench::RuleWithChoices> scanner_choices{};
  std::vector<Diagnostic> scanner_doubts{};  ///< Their spans are in the user's Flex file.
  std::vector<std::string> warnings{};
};

/// Whether `name` will do for files, CMake targets and the program.
bool is_project_name(std::string_view name);

/// The nearest such name to a grammar's stem.
std::string project_name_of(std::string_view stem);

/// The files of a project with both parsers. `language` is that of the plan's automaton. It reads
/// what `grammar parse` reads with `tokens`.
Project write_project(const Plan& plan, const workbench::ResolvedGrammar& language,
                      const workbench::TokenRules& tokens, const std::string& name);

/// Whether nothing but an empty folder stands at `path`.
bool is_vacant(const std::string& path);

/// Creates the folders that are missing, and leaves other files in them alone. Throws
/// std::runtime_error if a file cannot be written, and before it writes any if one of them is among
/// the `inputs`.
void save_project(const Project& project, const std::string& folder,
                  const std::vector<std::string>& inputs = {});

}  // namespace twinparse::twin
