#include "twinparse/workbench/sentences/sentence_printer.h"

#include "twinparse/print/json.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/model/literal.h"
#include "twinparse/workbench/spelling/speller.h"

namespace twinparse::workbench {

SentencePrinter::SentencePrinter(const Grammar& grammar, bool uses_names, bool is_json,
                                 const Speller* speller)
    : grammar_(grammar),
      is_json_(is_json),
      speller_(uses_names ? nullptr : speller),
      spellings_(default_spellings(grammar)) {
  for (const SymbolId terminal : grammar.terminals()) {
    std::string& text = spellings_[terminal].text;
    if (uses_names) spellings_[terminal] = {grammar.name(terminal)};
    if (!is_json) text = literal_name(text);
  }
}

std::string SentencePrinter::text_of(const Sentence& sentence) const {
  if (speller_ == nullptr) return spell(spellings_, sentence);
  const std::string text = speller_->spell(sentence).value().text;
  return is_json_ ? text : literal_name(text);
}

void SentencePrinter::print(Output& out, const Sentence& sentence) const {
  if (!is_json_) {
    out << text_of(sentence) << '\n';
    return;
  }
  print_json_line(out, [&](JsonWriter& json) {
    json.member("terminals", names_of(grammar_, sentence)).member("text", text_of(sentence));
  });
}

}  // namespace twinparse::workbench
