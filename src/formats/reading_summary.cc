#include "formats/reading_summary.h"

namespace graft::core {
namespace {

std::string without_extension(std::string path) {
  if (path.ends_with(".gz")) path.resize(path.size() - 3);
  const size_t mark = path.find_last_of("./");
  return mark != std::string::npos && path[mark] == '.' ? path.substr(0, mark) : path;
}

}  // namespace

void ReadingSummary::Total::add(int more, const std::string& file) {
  if (more == 0) return;
  if (count == 0) first_file = file;
  if (count == 0 || file != last_file) ++files;
  last_file = file;
  count += more;
}

std::string ReadingSummary::Total::place() const {
  if (files == 1) return first_file;
  return fmt::format("{} and {} other {}", first_file, files - 1, files == 2 ? "file" : "files");
}

void ReadingSummary::check_mix(const std::string& file, const Format& format, const Sentence& first,
                               const Monitor& monitor) {
  if (has_warned_of_mix_ || first.is_unannotated) return;
  (first.dependencies.empty() ? phrase_file_ : dependency_file_) = file;
  const auto& [twin, twin_format] =
      by_stem_.try_emplace(without_extension(file), file, &format).first->second;
  std::string mix;
  if (!phrase_file_.empty() && !dependency_file_.empty()) {
    mix = fmt::format("phrase trees, as in {}, with dependency trees, as in {}", phrase_file_,
                      dependency_file_);
  } else if (twin_format != &format) {
    mix = fmt::format("the formats {} and {} for one text, as in {} and {}", twin_format->name, format.name,
                      twin, file);
  }
  has_warned_of_mix_ = !mix.empty();
  if (has_warned_of_mix_)
    monitor.warn(
        fmt::format("the files mix {}; all are read as one treebank, so name those of one kind", mix));
}

void ReadingSummary::warn_of_totals(const Monitor& monitor) const {
  heads.warn(monitor);
  if (wordless.count > 0) {
    monitor.warn(fmt::format("{}: left out {} {} with only notes and empty leaves", wordless.place(),
                             wordless.count, wordless.count == 1 ? "tree" : "trees"));
  }
  if (crossings.count > 0) {
    monitor.warn(fmt::format("{}: {} {} crossing branches, which were moved up", crossings.place(),
                             crossings.count, crossings.count == 1 ? "phrase had" : "phrases had"));
  }
}

}  // namespace graft::core
