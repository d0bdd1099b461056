#include "platform/processors.h"

#include <filesystem>
#include <fstream>
#include <gsl/util>
#include <map>
#include <random>

#include "support.h"

namespace graft::core {
namespace {

// The quota on a machine that has only these files.
std::optional<int> quota_with(const std::map<std::string, std::string>& files) {
  namespace fs = std::filesystem;
  const fs::path root =
      fs::temp_directory_path() / ("graft-groups-" + std::to_string(std::random_device()()));
  const auto cleaner = gsl::finally([&] { fs::remove_all(root); });
  for (const auto& [name, text] : files) {
    fs::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text << '\n';
  }
  return processor_quota(root);
}

TEST_CASE("the CPU quota is the least on the way to the process's control group, rounded up") {
  CHECK(quota_with({}) == std::nullopt);
  CHECK(quota_with({{"proc/self/cgroup", "0::/"}, {"sys/fs/cgroup/cpu.max", "max 100000"}}) == std::nullopt);
  CHECK(quota_with({{"proc/self/cgroup", "0::/"}, {"sys/fs/cgroup/cpu.max", "150000 100000"}}) == 2);
  CHECK(quota_with({{"proc/self/cgroup", "0::/pod/box"},
                    {"sys/fs/cgroup/pod/cpu.max", "300000 100000"},
                    {"sys/fs/cgroup/pod/box/cpu.max", "800000 100000"}}) == 3);
  CHECK(quota_with({{"proc/self/cgroup", "5:cpuset:/\n4:cpu,cpuacct:/docker/box"},
                    {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000"},
                    {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000"}}) == 1);
}

}  // namespace
}  // namespace graft::core
