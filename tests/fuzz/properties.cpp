#include "fuzz/properties.h"

#include <algorithm>
#include <array>

#include "twinparse/languages/difference_report.h"
#include "twinparse/print/diagnostics.h"
#include "twinparse/print/tree_printers.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/decoder.h"
#include "twinparse/workbench/model/character_classes.h"
#include "twinparse/workbench/model/grammar_error.h"
#include "twinparse/workbench/notations/ebnf/reader.h"
#include "twinparse/workbench/notations/ebnf/writer.h"
#include "twinparse/workbench/notations/w3c/writer.h"
#include "twinparse/workbench/reading/notation.h"
#include "twinparse/workbench/reading/recognition.h"
#include "twinparse/workbench/scanning/plain_scanner.h"
#include "workbench/notations/ebnf/reference.h"

namespace twinparse::testing {
namespace {

std::string check_decoder(std::string_view bytes) {
  const Source whole = Source::from_bytes(bytes);
  for (std::string_view rest = whole.text(); !rest.empty();) {
    const std::size_t length = utf8::valid_length(rest);
    if (length == 0) return "the text is not UTF-8";
    rest.remove_prefix(length);
  }
  Decoder decoder;
  PageVector<char> text;
  for (const char& byte : bytes) decoder.feed({&byte, 1}, text);
  decoder.finish(text);
  return std::ranges::equal(text, whole.text()) ? "" : "byte by byte, the text is another";
}

std::string check_ebnf(const Source& source, bool letters) {
  using namespace workbench;
  const std::string characters = ebnf::fold(source.text()).characters;
  for (const auto style : {workbench::Notation::quoted, workbench::Notation::blackboard}) {
    if (ebnf::scan(characters, style) != ebnf::reference::scan(characters, style)) {
      return "the two scanners differ";
    }
  }
  std::string written;
  try {
    const Grammar grammar = read_ebnf(source, letters).grammar;
    written = EbnfWriter(grammar).text();
    const std::string again =
        EbnfWriter(read_ebnf(Source::from_bytes(written), false).grammar).text();
    // A small class comes back as its characters one by one.
    return again == written || has_character_sets(grammar)
               ? ""
               : "this reads back as another grammar:\n" + written + again;
  } catch (const GrammarError& error) {
    return written.empty() ? "" : "this does not read back:\n" + written + error.what();
  } catch (const LimitExceeded&) {
    return "";
  }
}

workbench::CharacterSet characters_of(const workbench::Grammar& grammar) {
  workbench::CharacterSet all;
  for (const workbench::SymbolId id : grammar.terminals())
    all = all | grammar.symbol(id).characters;
  return all;
}

/// Any text is read or refused. What is read is written as W3C's EBNF, which must read back.
std::string check_notation(const Source& source, std::optional<workbench::Notation> notation) {
  using namespace workbench;
  std::string written;
  try {
    const Reading reading =
        notation ? read_as(*notation, source, false) : read_by_content(source, false);
    const Grammar& grammar = reading.grammar;
    written = write_w3c(grammar);
    const Grammar again =
        read_as(workbench::Notation::w3c, Source::from_bytes(written), false).grammar;
    if (again.nonterminals().size() != grammar.nonterminals().size())
      return "this reads back with other rules:\n" + written;
    return !grammar.is_of_characters() || characters_of(again) == characters_of(grammar)
               ? ""
               : "this reads back with other characters:\n" + written;
  } catch (const GrammarError& error) {
    return written.empty() ? "" : "this does not read back:\n" + written + error.what();
  } catch (const LimitExceeded&) {
    return "";
  }
}

// The file is its own input too. Its plain scanner must load, unless that passes a limit.
std::string check_flex(std::string_view bytes) {
  using namespace workbench;
  static const Grammar grammar =
      read_ebnf(Source::from_bytes("s ::= A B ID '+' 'if'"), false).grammar;
  std::string plain;
  try {
    const auto scanner = Scanner::load(grammar, Source::from_bytes(bytes));
    plain = write_plain_scanner(*scanner).text;
    Scanner::load(grammar, Source::from_bytes(plain));
    Tokenizer tokenizer(*scanner, scanner->source());
    std::array<ScannedToken, 500> block;
    for (const ScannedToken& token : std::span(block).first(tokenizer.fill(block))) {
      if (token.span.begin > token.span.end || token.span.end > scanner->source().text().size()) {
        return "a token lies outside the text";
      }
    }
  } catch (const GrammarError& error) {
    if (!plain.empty()) return "this does not read back:\n" + plain + error.what();
  } catch (const LimitExceeded& error) {
    if (std::string_view(error.what()).find("limit") == std::string_view::npos) return error.what();
  }
  return "";
}

std::string check_printing(const Language& language, const Source& source, ScanOptions options) {
  ParseResult result;
  language.make_parser({}, options)->trace(source, result, [](std::string_view /*step*/) {});
  if (!result.ok()) {
    const std::string text =
        printed([&](Output& out) { print_diagnostics(out, source, result.errors); });
    return text.find('\0') == std::string::npos ? "" : "a diagnostic has a NUL";
  }
  if (!result.tree.is_well_formed()) return "the tree is ill-formed";
  const NodeView root = result.tree.root(source.text());
  const Source reprinted = Source::from_bytes(to_source(root, language.notation));
  const ParseResult again = parse(language, reprinted, {}, options);
  if (again.ok() && to_sexp(again.tree.root(reprinted.text())) == to_sexp(root)) return "";
  return "this does not parse back: " + std::string(reprinted.text());
}

std::string check_language(const Language& language, const Source& source, ScanOptions options) {
  if (const auto difference = compare(language, source, options).difference) {
    return printed([&](Output& out) { print_difference(out, source, *difference); });
  }
  return check_printing(language, source, options);
}

}  // namespace

std::string broken_property(std::string_view target, std::string_view bytes) {
  if (target == "decoder") return check_decoder(bytes);
  if (target == "flex") return check_flex(bytes);
  // The input's own length picks the options, so that a finding is one plain file.
  const bool with_options = bytes.size() % 4 == 0;
  const Source source = Source::from_bytes(bytes);
  if (target == "ebnf") return check_ebnf(source, with_options);
  if (target == "any-notation") return check_notation(source, std::nullopt);
  if (const auto notation = workbench::notation_named(target))
    return check_notation(source, notation);
  return check_language(language_named(target), source, {with_options, with_options});
}

}  // namespace twinparse::testing
