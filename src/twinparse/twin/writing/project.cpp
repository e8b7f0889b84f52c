#include "twinparse/twin/writing/project.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/twin/checking/samples.h"
#include "twinparse/twin/writing/bison_side.h"
#include "twinparse/twin/writing/code.h"
#include "twinparse/twin/writing/crosscheck_side.h"
#include "twinparse/twin/writing/descent.h"
#include "twinparse/twin/writing/flex_side.h"
#include "twinparse/twin/writing/templates.h"
#include "twinparse/workbench/model/character_classes.h"
#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/texts/refusal.h"

namespace twinparse::twin {
namespace {

bool is_in_project_name(char c) { return ascii::is_in_name(c) || c == '-' || c == '+' || c == '.'; }

void add_symbol_values(const Plan& plan, const Names& names, Values& values) {
  const Grammar& grammar = *plan.grammar;
  std::vector<SymbolId> tokens = grammar.terminals();
  tokens.insert(tokens.begin(), end_of_input);
  for (const SymbolId id : tokens) {
    values["TOKENS"] += "  " + names.of_symbol(id) + ",\n";
    values["TOKEN_NAMES"] += fmt::format("    {{{}, {}, {}}},\n", string_literal(grammar.name(id)),
                                         string_literal(mention(grammar, id)),
                                         word_class(grammar, id) != workbench::WordClass::fixed);
  }
  std::vector<SymbolId> rules = grammar.nonterminals();
  for (const Function& function : plan.functions) {
    for (const SymbolId id : function.symbols) {
      if (std::ranges::count(rules, id) == 0) rules.push_back(id);
    }
  }
  for (const SymbolId id : rules) {
    values["RULES"] += "  " + names.of_symbol(id) + ",\n";
    values["RULE_NAMES"] += "    " + string_literal(grammar.name(id)) + ",\n";
  }
}

/// A file with the name of one of the build tool's own targets cannot be built, but it can be
/// copied.
std::string program_name_command(const std::string& name) {
  const std::set<std::string> reserved{"all",  "clean",   "depend",     "edit_cache",   "help",
                                       "test", "install", "preinstall", "rebuild_cache"};
  const std::string target = namespace_of(name) + "_program";
  if (!reserved.contains(name)) {
    return fmt::format("set_target_properties({} PROPERTIES OUTPUT_NAME {})", target, name);
  }
  return fmt::format(
      "add_custom_command(TARGET {0} POST_BUILD\n"
      "  COMMAND \"${{CMAKE_COMMAND}}\" -E copy \"$<TARGET_FILE:{0}>\" {1})",
      target, name);
}

std::string lines_of_tokens(const Grammar& grammar, const std::vector<Sentence>& sentences) {
  std::string text;
  for (const Sentence& sentence : sentences) {
    std::vector<std::string> words;
    for (const SymbolId token : sentence) words.push_back(grammar.name(token));
    text += joined(words, "\t") + '\n';
  }
  return text;
}

Values with(Values values, const Values& more) {
  values.insert(more.begin(), more.end());
  return values;
}

std::string write_parser(const BisonSide& side, const Values& values) {
  return fill_template("parser.y",
                       with(values, {{"MACRO_PREFIX", in_capitals(values.at("NAMESPACE"))},
                                     {"CODES", side.codes},
                                     {"DECLARATIONS", side.declarations},
                                     {"RULES", side.rules}}));
}

/// Where a path leads once its folders are there: `new/..` is the current one.
std::filesystem::path destination_of(const std::filesystem::path& path) {
  std::error_code failure;
  const auto resolved = std::filesystem::weakly_canonical(std::filesystem::absolute(path), failure);
  return failure ? path : resolved;
}

void refuse_to_overwrite(const std::filesystem::path& path,
                         const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    std::error_code missing;
    if (!std::filesystem::equivalent(path, input, missing)) continue;
    throw std::runtime_error(
        fmt::format("the twin would overwrite its own input '{}'; choose another folder or --name",
                    utf8::visible(input)));
  }
}

}  // namespace

bool is_project_name(std::string_view name) {
  return !name.empty() && ascii::is_in_name(name.front()) &&
         std::ranges::all_of(name, is_in_project_name);
}

std::string project_name_of(std::string_view stem) {
  std::string name(stem);
  std::ranges::replace_if(
      name, [](char c) { return !is_in_project_name(c); }, '_');
  return is_project_name(name) ? name : "parser";
}

Project write_project(const Plan& plan, const workbench::ResolvedGrammar& language,
                      const workbench::TokenRules& tokens, const std::string& name) {
  constexpr std::size_t random_sentences = 50;
  const Grammar& grammar = *plan.grammar;
  const Names names(plan);
  const Values values{{"NAME", name}, {"NAMESPACE", namespace_of(name)}};
  workbench::PlainScanner scanner = write_flex_side(language, tokens, names, values);
  Project project{{}, std::move(scanner.choices), std::move(scanner.doubts)};
  if (!tokens.scanner && !grammar.is_of_characters() && has_character_sets(grammar)) {
    project.warnings.emplace_back(
        "this grammar mixes words and sets of characters; the twin's scanner skips blanks and "
        "takes "
        "the longest word, where grammar parse lets the parser choose");
  }
  const auto add = [&](std::string path, std::string text) {
    project.files.push_back({std::move(path), std::move(text)});
  };
  const BisonSide side = write_bison_side(grammar, names);
  const std::string parser = write_parser(side, values);
  const CrosscheckTest crosscheck = write_crosscheck_test(language, tokens, side, parser, values);
  add("CMakeLists.txt",
      fill_template("CMakeLists.txt", with(values, {{"PROGRAM_NAME", program_name_command(name)},
                                                    {"CROSSCHECK", crosscheck.commands}})));
  add("README.md", fill_template("README.md", values));
  add(".clang-format", fill_template("clang-format", values));
  add("grammar/" + name + ".y", parser);
  add("grammar/" + name + ".l", std::move(scanner.text));
  add("src/descent.cpp", write_descent(plan, name).text);
  add("src/" + namespace_of(name) + ".h", fill_template("syntax.h", values));
  Values symbols =
      with(values, {{"MOST_LISTED", tokens.scanner ? "60" : "10"},
                    {"WHY_INVALID", tokens.scanner ? "where the scanner fails"
                                                   : "which is no terminal of this grammar"}});
  add_symbol_values(plan, names, symbols);
  add("src/symbols.h", fill_template("symbols.h", symbols));
  for (const std::string file :
       {"main.cpp", "parse.cpp", "print.cpp", "runtime.h", "text.cpp", "text.h"}) {
    add("src/" + file, fill_template(file, values));
  }
  const Samples samples = make_samples(language, {random_sentences, 1});
  add("tests/twins_test.cpp", fill_template("twins_test.cpp", values));
  add("tests/sentences.txt", lines_of_tokens(grammar, samples.sentences));
  add("tests/near_misses.txt", lines_of_tokens(grammar, samples.near_misses));
  if (!crosscheck.words.empty()) add(crosscheck_words_path, crosscheck.words);
  return project;
}

bool is_vacant(const std::string& path) {
  const std::filesystem::path place = destination_of(path);
  return !std::filesystem::exists(place) ||
         (std::filesystem::is_directory(place) && std::filesystem::is_empty(place));
}

void save_project(const Project& project, const std::string& folder,
                  const std::vector<std::string>& inputs) {
  for (const ProjectFile& file : project.files) {
    refuse_to_overwrite(destination_of(folder) / file.path, inputs);
  }
  for (const ProjectFile& file : project.files) {
    const std::filesystem::path path = std::filesystem::path(folder) / file.path;
    std::error_code failure;
    std::filesystem::create_directories(path.parent_path(), failure);
    std::ofstream out(path, std::ios::binary);
    if (!(out << file.text).flush()) {
      throw std::runtime_error(fmt::format("cannot write '{}': {}", utf8::visible(path.string()),
                                           failure ? failure.message() : std::strerror(errno)));
    }
  }
}

}  // namespace twinparse::twin
