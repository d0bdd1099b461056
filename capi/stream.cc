#include "boundary.h"
#include "draw/draw.h"
#include "formats/json/report_writer.h"
#include "formats/read_corpus.h"
#include "handles.h"
#include "pipeline/train.h"
#include "query/query.h"
#include "syntax/head_check.h"

using namespace graft::capi;
using namespace graft::core;

namespace {

// Reads treebanks, and hands the text that is made of their sentences to the caller in blocks.
class TreebankStream {
 public:
  TreebankStream(graft_output_callback output, void* user_data) : output_(output), user_data_(user_data) {
    if (output == nullptr) fail(Fault::argument, "the argument 'output' is NULL");
  }

  void write(std::string_view text) {
    constexpr size_t kBlockBytes = size_t{1} << 16U;
    pending_ += text;
    if (pending_.size() >= kBlockBytes) flush();
  }

  void flush() {
    if (pending_.empty()) return;
    const std::string block = std::exchange(pending_, {});
    if (output_(user_data_, block.c_str(), block.size()) != 0) fail(Fault::cancelled, "cancelled");
  }

  // Gives `take` each sentence, until it returns false.
  void read(const std::vector<std::string>& paths, const Options& options, const Monitor& monitor,
            const std::function<bool(Sentence)>& take) {
    bool goes_on = true;
    const SentenceSink sink{[&](Sentence sentence, const std::string& /*source*/, int64_t /*line*/) {
                              goes_on = goes_on && take(std::move(sentence));
                            },
                            [&] {
                              flush();
                              return goes_on;
                            }};
    const Holding holding =
        options.find("max-input-mb") != nullptr ? Holding::few_trees : Holding::few_trees_of_any_file;
    try {
      stream_paths(paths, read_settings_for(options), holding, sink, monitor);
    } catch (const Error& error) {
      if (error.fault() != Fault::cancelled) flush();  // the trees before the fault are not lost
      throw;
    }
  }

 private:
  graft_output_callback output_;
  void* user_data_;
  std::string pending_;
};

}  // namespace

graft_status graft_stream_write(const char* const* paths, size_t count, const char* format,
                                const graft_options* options, const graft_monitor* monitor,
                                graft_output_callback output, void* user_data, graft_error** error) {
  return guard(error, [&] {
    const Format& chosen = tree_format(format);
    TreebankStream stream(output, user_data);
    size_t number = 0;
    const bool writes_heads = chosen.name == "conllu" || chosen.name == "json";
    HeadCheck heads;
    stream.read(paths_of(paths, count), options_of(options), monitor_of(monitor),
                [&](const Sentence& sentence) {
                  if (writes_heads) heads.add(sentence);
                  stream.write(write_in_file(sentence, chosen, ++number));
                  return true;
                });
    heads.warn(monitor_of(monitor));
  });
}

graft_status graft_stream_draw(const char* const* paths, size_t count, const char* format,
                               const graft_options* options, const graft_monitor* monitor,
                               graft_output_callback output, void* user_data, graft_error** error) {
  return guard(error, [&] {
    Drawing drawing(checked_format(format, {"text", "svg", "html", "latex"}),
                    options_of(options).read<DrawOptions>());
    TreebankStream stream(output, user_data);
    stream.read(paths_of(paths, count), options_of(options), monitor_of(monitor),
                [&](const Sentence& sentence) {
                  stream.write(drawing.add(sentence));
                  return true;
                });
    stream.write(drawing.finish());
    stream.flush();
  });
}

graft_status graft_stream_query(const char* const* paths, size_t count, const char* pattern,
                                const char* format, const graft_options* options,
                                const graft_monitor* monitor, graft_output_callback output, void* user_data,
                                graft_error** error) {
  return guard(error, [&] {
    const bool is_json = checked_format(format, {"text", "json"}) == "json";
    const Pattern wanted = Pattern::read(required(pattern, "pattern").get());
    const Monitor watcher = monitor_of(monitor);
    TreebankStream stream(output, user_data);
    Search search(wanted, options_of(options).read<QueryOptions>());
    // The JSON is that of a report, but with the count last, when it is known.
    std::string_view before = "{\"matches\":[\n";
    stream.read(paths_of(paths, count), options_of(options), watcher, [&](const Sentence& sentence) {
      search.add(sentence, watcher, [&](const Match& match) {
        if (is_json) stream.write(std::exchange(before, ",\n"));
        stream.write(is_json ? value_to_json(facts_of(match)) : line_of(match));
      });
      return !search.is_full();
    });
    search.finish(watcher);
    if (is_json)
      stream.write(fmt::format("{}],\"count\":{}}}\n", search.count() == 0 ? before : "\n", search.count()));
    stream.flush();
  });
}
