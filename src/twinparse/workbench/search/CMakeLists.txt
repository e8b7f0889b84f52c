twinparse_add_sources(workbench ambiguity.cpp equivalence.cpp findings.cpp interchangeable.cpp
  probes.cpp)
