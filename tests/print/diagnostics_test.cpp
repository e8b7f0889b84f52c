#include "twinparse/print/diagnostics.h"

#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "harness/files.h"
#include "harness/program.h"

namespace twinparse {
namespace {

using testing::contains;
using testing::lines_of;
using testing::repeated;

/// What is printed for an error at the `?` of `text`.
std::string shown(const std::string& text, bool colour = false) {
  const Source source = Source::from_bytes(text, "in");
  const auto at = static_cast<std::uint32_t>(source.text().find('?'));
  const Diagnostic error{.span = {at, at + 1}, .message = "why"};
  return printed(
      [&](Output& out) { print_diagnostic(out, source, error, Severity::error, colour); });
}

DiagnosticList copies(const Diagnostic& diagnostic, int count) {
  DiagnosticList list;
  for (int i = 0; i < count; ++i) list.add(diagnostic);
  return list;
}

nlohmann::json as_json(const Source& source, const DiagnosticList& errors) {
  const std::string fields =
      printed([&](Output& out) { print_json_diagnostics(out, source, errors, Severity::error); });
  return nlohmann::json::parse(R"({"ok":false)" + fields + "}");
}

TEST(Diagnostics, LookLikeACompilers) {
  const Source source = Source::from_bytes("(1 + 23", "sum.calc");
  Diagnostic error = syntax_error(source, {Token::end_of_input, {7, 7}},
                                  {Token::right_paren, Token::plus, Token::minus, Token::star});
  error.notes.push_back({{0, 1}, "this '(' is never closed"});
  EXPECT_EQ(printed([&](Output& out) { print_diagnostic(out, source, error); }),
            "sum.calc:1:8: error: expected ')' or an operator, found end of input\n"
            "    1 | (1 + 23\n"
            "      |        ^\n"
            "sum.calc:1:1: note: this '(' is never closed\n");
}

TEST(Diagnostics, QuoteOnlyTheirOwnLine) {
  for (const std::string end : {"\n", "\r\n", "\r"}) {
    EXPECT_EQ(shown("a" + end + "b ? c" + end + "d"),
              "in:2:3: error: why\n    2 | b ? c\n      |   ^\n");
  }
}

TEST(Diagnostics, CaretCountsCharactersAndKeepsTabs) {
  EXPECT_EQ(shown("\t×é?"), "in:1:4: error: why\n    1 | \t×é?\n      | \t  ^\n");
}

TEST(Diagnostics, LongLineIsCutRoundTheCaret) {
  const std::vector<std::string> middle =
      lines_of(shown(repeated("é", 5000) + "?" + repeated("ü", 5000)));
  EXPECT_EQ(middle.at(0), "in:1:5001: error: why");
  EXPECT_EQ(middle.at(1), "    1 | ..." + repeated("é", 50) + "?" + repeated("ü", 49) + "...");
  EXPECT_EQ(middle.at(2), "      | " + repeated(" ", 53) + "^");

  EXPECT_EQ(lines_of(shown("?" + repeated("a", 5000))).at(1),
            "    1 | ?" + repeated("a", 99) + "...");
  EXPECT_EQ(lines_of(shown(repeated("a", 5000) + "?")).at(1),
            "    1 | ..." + repeated("a", 99) + "?");
}

TEST(Diagnostics, OnlyColourSendsEscapesToTheTerminal) {
  EXPECT_FALSE(contains(shown("\x1B[2J ? \x1B[2J"), "\x1B"));
  EXPECT_TRUE(contains(shown("?", true), "\x1B[1;31merror:\x1B[0m"));
}

TEST(Diagnostics, AreCountedAfterTheFirstTwenty) {
  const Source source = Source::from_bytes("x", "in");
  const auto last_line = [&](int count) {
    const DiagnosticList list = copies({.message = "why"}, count);
    return lines_of(printed([&](Output& out) { print_diagnostics(out, source, list); })).back();
  };
  EXPECT_EQ(last_line(20), "      | ^");
  EXPECT_EQ(last_line(21), "in: 1 more error not shown");
  EXPECT_EQ(last_line(23), "in: 3 more errors not shown");

  const nlohmann::json json = as_json(source, copies({.message = "why"}, 23));
  EXPECT_EQ(json["errors"].size(), 20);
  EXPECT_EQ(json["omitted_errors"], 3);
}

TEST(Diagnostics, JsonHasEveryField) {
  const Source source = Source::from_bytes("é\n\"");
  DiagnosticList errors;
  Diagnostic error =
      syntax_error(source, {Token::invalid_character, {3, 4}}, {Token::integer, Token::left_paren});
  error.notes.push_back({{0, 2}, "a\\b"});
  errors.add(error);
  errors.add(limit_error({2, 2}, "limit"));
  EXPECT_EQ(as_json(source, errors)["errors"], nlohmann::json::parse(R"json([
    {"line":2, "column":1, "span":[3,4], "message":"unexpected character '\"' (U+0022)",
     "found":"invalid character", "expected":["(","integer"],
     "notes":[{"line":1, "column":1, "span":[0,2], "message":"a\\b"}]},
    {"line":1, "column":2, "span":[2,2], "message":"limit", "limit":true}])json"));
}

}  // namespace
}  // namespace twinparse
