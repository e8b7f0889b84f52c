#include <stdexcept>

#include "playground/answers/topics.h"
#include "twinparse/support/utf8.h"
#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/sentences/generator.h"

namespace twinparse::playground {

using namespace workbench;

namespace {

void write_spelt(Desk& desk, const Sentence& sentence, JsonWriter& json) {
  json.member("text", spell(default_spellings(desk.grammar()), sentence));
}

}  // namespace

void write_spelling(Desk& desk, JsonWriter& json) {
  const Grammar& grammar = desk.grammar();
  Sentence sentence;
  for (const std::string& name : desk.question().terminals) {
    const std::optional<SymbolId> terminal = grammar.find_terminal(name);
    if (terminal && *terminal != end_of_input) {
      sentence.push_back(*terminal);
    } else if (name != grammar.name(end_of_input)) {
      throw std::invalid_argument(utf8::quote(name) + " is no terminal of this grammar");
    }
  }
  write_spelt(desk, sentence, json);
}

void write_sample(Desk& desk, JsonWriter& json) {
  constexpr std::size_t longest_sample = 12;
  constexpr int draws = 4;
  const ResolvedGrammar language(desk.loaded());
  const Generator generator(language);
  const std::optional<Derivation> shortest = generator.shortest();
  if (!shortest) throw std::runtime_error("this grammar has no sentence");
  // The longest of a few, since a sentence of one token shows little.
  Sentence sample = shortest->sentence();
  Random random(desk.question().seed);
  for (int draw = 0; draw < draws; ++draw) {
    const auto drawn = generator.random(random, shortest->sentence().size() + longest_sample);
    if (drawn && drawn->sentence().size() >= sample.size()) sample = drawn->sentence();
  }
  write_spelt(desk, sample, json);
}

}  // namespace twinparse::playground
