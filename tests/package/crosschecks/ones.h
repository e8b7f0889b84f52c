static int look_up(const char* text) { return strcmp(text, "1") == 0 ? ONE : YYUNDEF; }
