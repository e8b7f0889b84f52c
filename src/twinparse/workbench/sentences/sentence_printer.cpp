#include "twinparse/workbench/sentences/sentence_printer.h"

#include "twinparse/print/json.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/model/literal.h"

namespace twinparse::workbench {

SentencePrinter::SentencePrinter(const Grammar& grammar, bool uses_names, bool is_json)
    : grammar_(grammar), is_json_(is_json), spellings_(default_spellings(grammar)) {
  for (const SymbolId terminal : grammar.terminals()) {
    std::string& text = spellings_[terminal].text;
    if (uses_names) spellings_[terminal] = {grammar.name(terminal)};
    if (!is_json) text = literal_name(text);
  }
}

void SentencePrinter::print(Output& out, const Sentence& sentence) const {
  if (!is_json_) {
    out << spell(spellings_, sentence) << '\n';
    return;
  }
  print_json_line(out, [&](JsonWriter& json) {
    json.member("terminals", names_of(grammar_, sentence))
        .member("text", spell(spellings_, sentence));
  });
}

}  // namespace twinparse::workbench
