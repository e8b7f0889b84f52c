#include "twinparse/support/descendants.h"

#include <dirent.h>

#include <fstream>
#include <map>
#include <memory>
#include <sstream>
#include <string>

namespace twinparse {
namespace {

struct ProcessEntry {
  pid_t id = 0;
  pid_t parent = 0;
  pid_t group = 0;
};

std::vector<ProcessEntry> all_processes() {
  std::vector<ProcessEntry> processes;
  const std::unique_ptr<DIR, int (*)(DIR*)> folder(opendir("/proc"), closedir);
  while (const dirent* const entry = folder ? readdir(folder.get()) : nullptr) {
    const std::string name = static_cast<const char*>(entry->d_name);
    if (name.find_first_not_of("0123456789") != std::string::npos) continue;
    // The line is `ID (NAME) STATE PARENT GROUP ...`, and NAME may hold any character.
    std::string line;
    std::getline(std::ifstream("/proc/" + name + "/stat"), line, '\0');
    std::istringstream fields(line.substr(line.rfind(')') + 1));
    ProcessEntry process{.id = std::stoi(name)};
    if (char state = 0; fields >> state >> process.parent >> process.group) {
      processes.push_back(process);
    }
  }
  return processes;
}

}  // namespace

std::vector<pid_t> group_and_descendants(pid_t group) {
  std::vector<pid_t> found;
  std::map<pid_t, std::vector<pid_t>> other_children;
  for (const ProcessEntry& process : all_processes()) {
    (process.group == group ? found : other_children[process.parent]).push_back(process.id);
  }
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (const auto children = other_children.extract(found[i])) {
      found.insert(found.end(), children.mapped().begin(), children.mapped().end());
    }
  }
  return found;
}

}  // namespace twinparse
