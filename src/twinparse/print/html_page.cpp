#include "twinparse/print/html_page.h"

#include "twinparse/support/markup.h"

namespace twinparse {

void write_html_head(Output& out, std::string_view title, std::string_view style) {
  constexpr std::string_view common_style = R"(
:root { color-scheme: light dark; --paper: #ffffff; --ink: #111827; --faint: #566070;
  --line: #dde1e7; --link: #2456b3 }
@media (prefers-color-scheme: dark) {
  :root { --paper: #14171c; --ink: #eef1f5; --faint: #a3adbb; --line: #303640; --link: #8fb5fa }
}
body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; background: var(--paper);
  color: var(--ink); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: var(--link); text-decoration: none }
a[href]:hover { text-decoration: underline })";
  out << "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
      << "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
      << "<title>" << escape_markup(title) << "</title>\n"
      << "<style>" << common_style << style << "</style>\n</head>\n";
}

}  // namespace twinparse
