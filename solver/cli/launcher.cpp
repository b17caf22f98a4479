#include "solver/cli/launcher.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>
#include <system_error>

#include <fmt/core.h>

#include "solver/cli/supervision.hpp"
#include "solver/parallel/team.hpp"

namespace facet::cli {
namespace {

namespace fs = std::filesystem;
using parallel::ProcessError;

/// A script under a launcher may well solve a model of its own in each process.
bool is_child_of_launcher() {
  constexpr std::array launchers{"mpirun", "mpiexec", "orterun", "orted", "prte", "slurmstepd"};
  std::string name;
  std::ifstream(fmt::format("/proc/{}/comm", getppid())) >> name;
  return std::ranges::any_of(launchers, [&](const char* start) { return name.starts_with(start); });
}

/// Several commands under one mpirun are separate runs, and so are the tasks of an srun with no
/// MPI.
bool is_launched_as_one() {
  if (const char* const commands = std::getenv("OMPI_NUM_APP_CTX"))
    return std::string_view(commands) == "1" && is_child_of_launcher();
  return std::getenv("PMIX_RANK") != nullptr && is_child_of_launcher();
}

fs::path mpi_program() {
  return fs::read_symlink("/proc/self/exe").replace_filename("fzn-facet-mpi");
}

fs::path find_mpirun() {
  const char* const path = std::getenv("PATH");
  std::istringstream folders(path != nullptr ? path : "");
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (fs::path program = fs::path(folder) / "mpirun"; access(program.c_str(), X_OK) == 0)
      return program;
  }
  throw ProcessError(
      "--processes needs mpirun, which is not on the PATH. On Debian, install openmpi-bin");
}

void check_hosts(const std::string& path) {
  std::ifstream file(path);
  for (std::string word; file >> word; std::getline(file, word)) {
    if (word.front() != '#') return;
  }
  throw ProcessError(file.eof() ? "the hosts file " + path + " names no host"
                                : "cannot read the hosts file " + path);
}

/// A hosts file that lasts as long as this process. Beside one file, `--host` would hide its hosts.
std::string file_of_this_host() {
  constexpr std::string_view text = "localhost slots=1\n";
  const int file = memfd_create("hosts", MFD_CLOEXEC);
  if (file < 0 || write(file, text.data(), text.size()) < 0)
    throw std::system_error(errno, std::generic_category(), "cannot make a hosts file");
  return fmt::format("/proc/{}/fd/{}", getpid(), file);
}

/// Open MPI would take longer than many a search to look for devices and networks, and to end. The
/// user's own settings come first.
void tune_for_one_machine() {
  if (std::getenv("HWLOC_COMPONENTS") == nullptr) setenv("HWLOC_PLUGINS_PATH", "", 0);
  setenv("HWLOC_COMPONENTS", "no_os,stop", 0);
  setenv("PMIX_MCA_gds", "hash", 0);
  if (std::getenv("OMPI_MCA_btl") != nullptr || std::getenv("OMPI_MCA_pml") != nullptr) return;
  setenv("OMPI_MCA_mpi_yield_when_idle", "0", 0);
  setenv("OMPI_MCA_pml", "ob1", 0);
  setenv("OMPI_MCA_btl", "self,vader,tcp", 0);
  setenv("OMPI_MCA_orte_allowed_exit_without_sync", "1", 0);
}

std::vector<std::string> mpirun_command(const Command& command,
                                        const std::vector<std::string>& program) {
  // The threads of a process need all cores, and its standard input comes another way.
  std::vector<std::string> words{find_mpirun(), "--oversubscribe", "--bind-to",
                                 "none",        "--stdin",         "none"};
  if (geteuid() == 0) words.emplace_back("--allow-run-as-root");
  const auto add_processes = [&](std::size_t count, std::initializer_list<std::string> where) {
    words.insert(words.end(), {"-np", std::to_string(count)});
    words.insert(words.end(), where);
    words.insert(words.end(), program.begin(), program.end());
  };
  if (command.hosts.empty()) {
    if (std::getenv("SLURM_JOB_ID") == nullptr) tune_for_one_machine();
    add_processes(*command.processes, {});
    return words;
  }
  check_hosts(command.hosts);
  // The first stays here, with the file and the output.
  add_processes(1, {"--hostfile", file_of_this_host()});
  words.emplace_back(":");
  add_processes(*command.processes - 1, {"--hostfile", command.hosts});
  return words;
}

}  // namespace

std::size_t launched_count() {
  for (const char* name : {"OMPI_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS"}) {
    if (const char* count = std::getenv(name))
      return std::max<std::size_t>(1, std::strtoul(count, nullptr, 10));
  }
  return 1;
}

std::optional<ExitCode> hand_over_to_mpi(const Command& command,
                                         std::vector<std::string> arguments) {
  const bool is_launched = launched_count() > 1;
  const bool is_wanted =
      command.processes ? *command.processes > 1 : is_launched && is_launched_as_one();
  const bool has_time = !command.time_limit || command.time_limit->count() > 0;
  if (!is_wanted || (!has_time && !is_launched)) return std::nullopt;
  try {
    arguments.front() = mpi_program();
    if (!fs::exists(arguments.front())) {
      constexpr const char* advice =
          "this Facet was built without MPI. On Debian, install libopenmpi-dev and openmpi-bin, "
          "and build it again";
      if (command.processes) throw ProcessError(advice);
      std::cerr << "warning: each process solves the model alone, as " << advice << '\n';
      return std::nullopt;
    }
    if (is_launched) become(arguments);
    return supervise(mpirun_command(command, arguments), command.time_limit);
  } catch (const std::runtime_error& error) {
    std::cerr << "fzn-facet: " << error.what() << '\n';
    return ExitCode::failure;
  }
}

}  // namespace facet::cli
