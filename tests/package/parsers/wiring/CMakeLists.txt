twinparse_add_parser(TARGET trio SCANNER ../numbers.l PARSER ../sum/parser.y PREFIX sum_ STRICT)
twinparse_add_parser(TARGET trio SCANNER ../numbers.l PARSER ../product/parser.y PREFIX product_)
twinparse_add_parser(TARGET trio SCANNER named.l PARSER named.y
  DEFINITIONS WORTH=10 BISON_FLAGS -v "--report-file=${CMAKE_BINARY_DIR}/named report.txt")
