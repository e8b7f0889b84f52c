twinparse_add_sources(twin attempts.cpp decision.cpp follows.cpp forks.cpp gates.cpp model.cpp
  outlook.cpp overlap.cpp planner.cpp polish.cpp probes.cpp simplify.cpp)
