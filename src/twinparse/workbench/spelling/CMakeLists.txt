twinparse_add_sources(workbench explorer.cpp rule_samples.cpp speller.cpp trial_scan.cpp
  vocabulary.cpp words_writer.cpp)
