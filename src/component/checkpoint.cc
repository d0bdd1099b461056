#include "component/checkpoint.h"

#include "base/checksum.h"
#include "platform/files.h"
#include "platform/folders.h"

namespace graft::core {

// The file is the state and then its checksum, seeded with the fingerprint.
bool Checkpoint::resume(const Transfer& transfer, const Monitor& monitor) const {
  if (path_.empty() || !path_exists(path_)) return false;
  const std::string file = read_file(path_);
  uint64_t sum = 0;
  const std::string_view state =
      std::string_view(file).substr(0, file.size() - std::min(file.size(), sizeof sum));
  std::memcpy(&sum, file.data() + state.size(), file.size() - state.size());
  if (sum != checksum(state, fingerprint_)) {
    monitor.warn(
        path_ +
        ": starting afresh, as this checkpoint is damaged or is from other data, options or another release");
    return false;
  }
  Archive archive(state);
  transfer(archive);
  monitor.warn(path_ + ": resuming from this checkpoint");
  return true;
}

void Checkpoint::offer(const Transfer& transfer, const Monitor& monitor, bool is_final) {
  if (path_.empty() || Clock::now() - (is_final ? start_ : last_save_) < interval_) return;
  Archive archive;
  transfer(archive);
  uint64_t sum = checksum(archive.bytes(), fingerprint_);
  archive(sum);
  try {
    make_parent_folders(path_);
    replace_file(path_, archive.bytes());
  } catch (const Error& error) {
    monitor.warn(std::string(error.what()) + "; training goes on without this checkpoint");
  }
  last_save_ = Clock::now();
}

}  // namespace graft::core
