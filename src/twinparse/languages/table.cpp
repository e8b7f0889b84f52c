// The one table of languages.
#include "twinparse/generated/parsers.h"
#include "twinparse/languages/advice.h"
#include "twinparse/languages/combinator_engine.h"
#include "twinparse/languages/language.h"
#include "twinparse/reference/parsers.h"

namespace twinparse {
namespace {

// clang-format off
constexpr auto languages = std::to_array<Language>({
  {"calc", ".calc", "let x = 2 in -x^2 + max(1, x)", Notation::calc, reference::calc::lexicon.tokens,
   {generated::calc::make_parser, reference::calc::make_parser, make_combinator_calc}},
  {"pascal", ".pas", "program p; for i := 1 to 3 do write(i * i).", Notation::pascal, reference::pascal::lexicon.tokens,
   {generated::pascal::make_parser, reference::pascal::make_parser}, advise_on_pascal},
  {"f", ".fl", "(fn x : int => x * x) ~3", Notation::f, reference::f::lexicon.tokens,
   {generated::f::make_parser, reference::f::make_parser}, advise_on_f},
  {"d", ".dl", "(FN x => x + 1) 2 = 3", Notation::d, reference::d::lexicon.tokens,
   {generated::d::make_parser, reference::d::make_parser}},
  {"arith", ".arith", "1 + 2 * (3 + ~4)", Notation::arith, reference::arith::lexicon.tokens,
   {generated::arith::make_parser, reference::arith::make_parser}},
  {"ty", ".ty", "int -> bool -> int", Notation::ty, reference::ty::lexicon.tokens,
   {generated::ty::make_parser, reference::ty::make_parser}},
  {"ty-left", ".ty-left", "int -> bool -> bool", Notation::ty_left, reference::ty_left::lexicon.tokens,
   {generated::ty_left::make_parser, reference::ty_left::make_parser}},
  {"ty-prefix", ".ty-prefix", "-> int -> bool int", Notation::ty_prefix, reference::ty_prefix::lexicon.tokens,
   {generated::ty_prefix::make_parser, reference::ty_prefix::make_parser}},
  {"seq", ".seq", "2 0 1 0", Notation::seq, reference::seq::lexicon.tokens,
   {generated::seq::make_parser, reference::seq::make_parser}},
  {"plus", ".plus", "1 + -1 + 1", Notation::plus, reference::plus::lexicon.tokens,
   {generated::plus::make_parser, reference::plus::make_parser}},
  {"ab", ".ab", "A1B1B1", Notation::ab, reference::ab::lexicon.tokens,
   {generated::ab::make_parser, reference::ab::make_parser}},
  {"ab-left", ".ab-left", "1B1B1", Notation::ab_left, reference::ab_left::lexicon.tokens,
   {generated::ab_left::make_parser, reference::ab_left::make_parser}},
  {"prelin", ".prelin", "2 0 1 0", Notation::prelin, reference::prelin::lexicon.tokens,
   {nullptr, reference::prelin::make_parser, make_combinator_prelin}},
});
// clang-format on

}  // namespace

std::span<const Language> all_languages() { return languages; }

}  // namespace twinparse
