// The one table of languages.
#include "twinparse/engines/bison/parsers.h"
#include "twinparse/engines/reference/parsers.h"
#include "twinparse/languages/advice.h"
#include "twinparse/languages/combinator_engine.h"
#include "twinparse/languages/language.h"

namespace twinparse {
namespace {

// clang-format off
constexpr auto languages = std::to_array<Language>({
  {"calc", ".calc", "let x = 2 in -x^2 + max(1, x)", SourceStyle::calc, reference::calc::lexicon.tokens,
   {bison::calc::make_parser, reference::calc::make_parser, make_combinator_calc}},
  {"pascal", ".pas", "program p; for i := 1 to 3 do write(i * i).", SourceStyle::pascal, reference::pascal::lexicon.tokens,
   {bison::pascal::make_parser, reference::pascal::make_parser}, advise_on_pascal},
  {"f", ".fl", "(fn x : int => x * x) ~3", SourceStyle::f, reference::f::lexicon.tokens,
   {bison::f::make_parser, reference::f::make_parser}, advise_on_f},
  {"d", ".dl", "(FN x => x + 1) 2 = 3", SourceStyle::d, reference::d::lexicon.tokens,
   {bison::d::make_parser, reference::d::make_parser}},
  {"arith", ".arith", "1 + 2 * (3 + ~4)", SourceStyle::arith, reference::arith::lexicon.tokens,
   {bison::arith::make_parser, reference::arith::make_parser}},
  {"ty", ".ty", "int -> bool -> int", SourceStyle::ty, reference::ty::lexicon.tokens,
   {bison::ty::make_parser, reference::ty::make_parser}},
  {"ty-left", ".ty-left", "int -> bool -> bool", SourceStyle::ty_left, reference::ty_left::lexicon.tokens,
   {bison::ty_left::make_parser, reference::ty_left::make_parser}},
  {"ty-prefix", ".ty-prefix", "-> int -> bool int", SourceStyle::ty_prefix, reference::ty_prefix::lexicon.tokens,
   {bison::ty_prefix::make_parser, reference::ty_prefix::make_parser}},
  {"seq", ".seq", "2 0 1 0", SourceStyle::seq, reference::seq::lexicon.tokens,
   {bison::seq::make_parser, reference::seq::make_parser}},
  {"plus", ".plus", "1 + -1 + 1", SourceStyle::plus, reference::plus::lexicon.tokens,
   {bison::plus::make_parser, reference::plus::make_parser}},
  {"ab", ".ab", "A1B1B1", SourceStyle::ab, reference::ab::lexicon.tokens,
   {bison::ab::make_parser, reference::ab::make_parser}},
  {"ab-left", ".ab-left", "1B1B1", SourceStyle::ab_left, reference::ab_left::lexicon.tokens,
   {bison::ab_left::make_parser, reference::ab_left::make_parser}},
  {"prelin", ".prelin", "2 0 1 0", SourceStyle::prelin, reference::prelin::lexicon.tokens,
   {nullptr, reference::prelin::make_parser, make_combinator_prelin}},
  {"lua", ".lua", "for i = 1, 3 do print(i .. '!', -i ^ 2) end", SourceStyle::lua, reference::lua::tokens,
   {bison::lua::make_parser, reference::lua::make_parser}, advise_on_lua},
});
// clang-format on

}  // namespace

std::span<const Language> all_languages() { return languages; }

}  // namespace twinparse
