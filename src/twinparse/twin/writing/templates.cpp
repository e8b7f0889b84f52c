#include "twinparse/twin/writing/templates.h"

namespace twinparse::twin {

std::string fill_template(std::string_view name, const Values& values) {
  static const std::map<std::string_view, std::string_view> templates{
#include "twin_templates.inc"
  };
  std::string_view rest = templates.at(name);
  std::string text;
  for (std::size_t open = rest.find('@'); open != std::string_view::npos; open = rest.find('@')) {
    const std::size_t close = rest.find('@', open + 1);
    text.append(rest.substr(0, open)) +=
        values.at(std::string(rest.substr(open + 1, close - open - 1)));
    rest.remove_prefix(close + 1);
  }
  return text.append(rest);
}

}  // namespace twinparse::twin
