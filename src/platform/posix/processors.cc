#include "platform/processors.h"

#include <sched.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <thread>

#include "base/error.h"
#include "base/strings.h"
#include "platform/files.h"

namespace graft::core {
namespace {

std::string read_or_empty(const std::string& path) {
  try {
    return read_file(path);
  } catch (const Error&) {
    return "";
  }
}

// Version 2 of control groups gives "QUOTA PERIOD" in one file, and version 1 gives them in two. Where there
// is no limit, the quota is "max" or -1.
std::optional<int> quota_of_group(const std::string& folder) {
  std::string text = read_or_empty(folder + "/cpu.max");
  if (text.empty())
    text = read_or_empty(folder + "/cpu.cfs_quota_us") + " " + read_or_empty(folder + "/cpu.cfs_period_us");
  const std::vector<std::string_view> fields = split(text);
  if (fields.size() != 2) return std::nullopt;
  const double quota = to_number<double>(fields[0]).value_or(0);
  const double period = to_number<double>(fields[1]).value_or(0);
  if (!(quota > 0 && period > 0)) return std::nullopt;
  return static_cast<int>(std::min(std::ceil(quota / period), 1e6));
}

int allowed_processors() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return std::max(1, CPU_COUNT(&allowed));
  return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

}  // namespace

// Each line is "ID:CONTROLLERS:PATH". A group is held to its ancestors' quotas too, and a container often
// sees its own group as the top one, so every folder on the path is tried.
std::optional<int> processor_quota(const std::string& root) {
  const std::string groups = read_or_empty(root + "/proc/self/cgroup");
  int least = INT_MAX;
  for (const std::string_view line : split(groups, "\n")) {
    const std::vector<std::string_view> fields = split_fields(line, ':');
    if (fields.size() < 3 || (!fields[1].empty() && std::ranges::count(split(fields[1], ","), "cpu") == 0))
      continue;
    std::string folder = root + (fields[1].empty() ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu");
    least = std::min(least, quota_of_group(folder).value_or(INT_MAX));
    for (const std::string_view part : split(line.substr(fields[2].data() - line.data()), "/"))
      least = std::min(least, quota_of_group(folder.append("/").append(part)).value_or(INT_MAX));
  }
  return least == INT_MAX ? std::nullopt : std::optional(least);
}

int resolve_threads(int requested) {
  if (requested > 0) return requested;
  static const int quota = processor_quota("").value_or(INT_MAX);  // too slow to read for every batch
  return std::min(quota, allowed_processors());
}

}  // namespace graft::core
