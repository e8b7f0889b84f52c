#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "harness/grammars.h"
#include "harness/program.h"

namespace twinparse::workbench::testing {

using twinparse::testing::contains;
using Texts = std::vector<std::string>;

/// A grammar's text, and a part of what is said about it.
struct Said {
  std::string grammar;
  std::string message;
};

LoadedGrammar grammar_in(const std::string& file, std::string_view text,
                         const LoadOptions& options = {});

void expect_language(const LoadedGrammar& loaded, const Texts& valid, const Texts& invalid);

/// Each grammar has exactly one warning, which has the message; or none, if that is empty.
void expect_warnings(const std::string& file, const std::vector<Said>& cases,
                     const LoadOptions& options = {});

void expect_errors(const std::string& file, const std::vector<Said>& cases);

/// The messages, one a line.
std::string messages_of(const std::vector<Diagnostic>& diagnostics);

}  // namespace twinparse::workbench::testing
