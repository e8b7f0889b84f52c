twinparse_add_library(workbench
  PUBLIC twinparse::print
  PRIVATE fmt::fmt pugixml::pugixml twinparse::gmpxx)
twinparse_add_folders(model c_code notations/bison notations/productions notations/ebnf
  notations/iso notations/w3c notations/abnf notations/happy reading
  scanning/patterns scanning/actions scanning analysis parsing
  tokens spelling texts
  lr conflicts tables sentences search rewriting diagram)
