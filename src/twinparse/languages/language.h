#pragma once

// The built-in languages. A *language* is a row of a table: a name, its tokens and its parsers. An
// *engine* is one way to make a parser: with Bison, by hand or from combinators. A *comparison*
// runs every engine on one input, and a *survey* compares them on generated inputs. *Advice* is a
// warning or a note that is added after a parse, and is no part of a comparison.

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "twinparse/print/source_printer.h"
#include "twinparse/syntax/parser.h"

namespace twinparse {

enum class Engine { bison, reference, combinator };

inline constexpr std::array all_engines{Engine::bison, Engine::reference, Engine::combinator};

std::string_view name_of(Engine engine);
std::optional<Engine> engine_named(std::string_view name);

/// A row of the table of built-in languages.
struct Language {
  using Factory = std::unique_ptr<Parser>(ScanOptions);

  /// Adds a language's own warnings and notes to a result.
  using Advisor = void(Parser& parser, const Source& source, ParseResult& result);

  std::string_view name;
  std::string_view extension;  ///< With its dot.
  std::string_view example;
  SourceStyle notation;
  const TokenSet& tokens;
  std::array<Factory*, all_engines.size()> factories;  ///< By engine; null where there is none.
  Advisor* advisor = nullptr;

  /// The default engine comes first.
  std::vector<Engine> engines() const;

  /// A parser that can serve many inputs. Throws std::invalid_argument for an engine that the
  /// language does not have.
  std::unique_ptr<Parser> make_parser(std::optional<Engine> engine = {},
                                      ScanOptions options = {}) const;
};

std::span<const Language> all_languages();

/// Throws std::invalid_argument, with the list of languages, if there is no such language.
const Language& language_named(std::string_view name);

/// The language with this file's extension in any letter case, or null.
const Language* language_of_path(std::string_view path);

/// "calc, pascal, ..."
std::string list_of_languages();

/// Parses one input. For many, `Language::make_parser` saves the set-up.
ParseResult parse(const Language& language, const Source& source, std::optional<Engine> engine = {},
                  ScanOptions options = {});

/// The text that the scanner refuses, whatever the grammar would say of the rest.
DiagnosticList lexical_errors(Parser& parser, const Source& source);

/// The tokens that may follow `text`, or none if no sentence starts with it.
TokenSet expected_after(Parser& parser, std::string_view text);

}  // namespace twinparse
