// C++17 classes over graft.h, which documents each call. They own their handles and throw `graft::Error`.
// Later releases may add members to the structs, so take those by name, and not by structured binding.

#ifndef GRAFT_GRAFT_HPP
#define GRAFT_GRAFT_HPP

#include <graft/graft.h>

#include <cstdint>
#include <exception>
#include <functional>
#include <initializer_list>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace graft {

class Error : public std::runtime_error {
 public:
  explicit Error(const graft_error* error)
      : std::runtime_error(graft_error_message(error)), status_(graft_error_status(error)) {}
  Error(graft_status status, const char* message) : std::runtime_error(message), status_(status) {}
  graft_status status() const { return status_; }

 private:
  graft_status status_;
};

namespace detail {

template <class T, void (*Free)(T*)>
struct Deleter {
  void operator()(T* handle) const { Free(handle); }
};

template <class T, void (*Free)(T*)>
using Owned = std::unique_ptr<T, Deleter<T, Free>>;

using OwnedError = Owned<graft_error, graft_error_free>;

template <class Function, class... Args>
void call(Function function, Args... args) {
  graft_error* error = nullptr;
  if (function(args..., &error) != GRAFT_OK) throw Error(OwnedError(error).get());
}

// Calls a function whose last arguments are one result and the error, and returns that result.
template <class Result, class Function, class... Args>
Result get(Function function, Args... args) {
  Result result{};
  call(function, args..., &result);
  return result;
}

template <class Function, class... Args>
std::string_view get_text(Function function, Args... args) {
  const char* text = nullptr;
  size_t length = 0;
  call(function, args..., &text, &length);
  return {text, length};
}

template <class Function, class... Args>
std::string get_buffer(Function function, Args... args) {
  const Owned<graft_buffer, graft_buffer_free> buffer(get<graft_buffer*>(function, args...));
  return std::string(get_text(graft_buffer_data, buffer.get()));
}

inline std::vector<const char*> c_strings(const std::vector<std::string>& texts) {
  std::vector<const char*> pointers(texts.size());
  for (size_t i = 0; i < texts.size(); ++i) pointers[i] = texts[i].c_str();
  return pointers;
}

// Calls a function of the streams. What `output` throws ends the call, and is thrown again after it.
template <class Function, class... Args>
void stream(Function function, const std::vector<std::string>& paths,
            const std::function<void(std::string_view)>& output, Args... args) {
  struct Receiver {
    const std::function<void(std::string_view)>& output;
    std::exception_ptr failure;
  } receiver{output, nullptr};
  const graft_output_callback receive = [](void* data, const char* text, size_t length) {
    try {
      static_cast<Receiver*>(data)->output({text, length});
      return 0;
    } catch (...) {
      static_cast<Receiver*>(data)->failure = std::current_exception();
      return 1;
    }
  };
  try {
    call(function, c_strings(paths).data(), paths.size(), args..., receive, &receiver);
  } catch (const Error&) {
    if (receiver.failure) std::rethrow_exception(receiver.failure);
    throw;
  }
}

template <class T, void (*Free)(T*)>
class Handle {
 public:
  explicit Handle(T* owned) : handle_(owned) {}
  T* handle() const { return handle_.get(); }

 private:
  Owned<T, Free> handle_;
};

}  // namespace detail

inline std::string_view version() { return graft_version(); }

class Options : public detail::Handle<graft_options, graft_options_free> {
 public:
  Options() : Handle(detail::get<graft_options*>(graft_options_new)) {}
  Options(std::initializer_list<std::pair<std::string, std::string>> values) : Options() {
    for (const auto& [key, value] : values) set(key, value);
  }

  void set(const std::string& key, const std::string& value) {
    detail::call(graft_options_set, handle(), key.c_str(), value.c_str());
  }
  std::string get(const std::string& key) const {
    return detail::get<const char*>(graft_options_get, handle(), key.c_str());
  }
  size_t threads() const { return detail::get<size_t>(graft_options_threads, handle()); }
};

// The fields of `graft_option_field`.
struct OptionInfo {
  std::string key;
  std::string scope;
  std::string default_value;
  std::string values;
  std::string help;
};

inline std::vector<OptionInfo> all_options() {
  std::vector<OptionInfo> all(graft_option_count());
  for (size_t i = 0; i < all.size(); ++i) {
    const auto field = [&](graft_option_field which) {
      return detail::get<const char*>(graft_option_describe, i, which);
    };
    all[i] = {field(GRAFT_OPTION_KEY), field(GRAFT_OPTION_SCOPE), field(GRAFT_OPTION_DEFAULT),
              field(GRAFT_OPTION_VALUES), field(GRAFT_OPTION_HELP)};
  }
  return all;
}

// The formats in which trees can be written.
inline std::vector<std::string> output_formats() {
  std::vector<std::string> names;
  while (const char* name = graft_output_format(names.size())) names.emplace_back(name);
  return names;
}

// Receives a long call's progress and warnings, and can cancel it. A callback that throws cancels the call.
class Monitor : public detail::Handle<graft_monitor, graft_monitor_free> {
 public:
  using Progress = std::function<bool(std::string_view stage, double fraction)>;  // false cancels
  using Warning = std::function<void(std::string_view message)>;

  Monitor() : Handle(detail::get<graft_monitor*>(graft_monitor_new)) {}

  void on_progress(Progress callback) {
    callbacks_->progress = std::move(callback);
    detail::call(graft_monitor_on_progress, handle(), callbacks_->progress ? report : nullptr,
                 callbacks_.get());
  }
  void on_warning(Warning callback) {
    callbacks_->warning = std::move(callback);
    detail::call(graft_monitor_on_warning, handle(), callbacks_->warning ? warn : nullptr, callbacks_.get());
  }
  void cancel() { graft_monitor_cancel(handle()); }

 private:
  struct Callbacks {
    graft_monitor* monitor;
    Progress progress;
    Warning warning;
  };

  static int report(void* callbacks, const char* stage, double fraction) {
    try {
      return static_cast<Callbacks*>(callbacks)->progress(stage, fraction) ? 0 : 1;
    } catch (...) {
      return 1;
    }
  }
  static void warn(void* callbacks, const char* message) {
    try {
      static_cast<Callbacks*>(callbacks)->warning(message);
    } catch (...) {
      graft_monitor_cancel(static_cast<Callbacks*>(callbacks)->monitor);
    }
  }

  std::unique_ptr<Callbacks> callbacks_ = std::make_unique<Callbacks>(Callbacks{handle(), {}, {}});
};

struct Range {
  size_t begin = 0;
  size_t end = 0;
};

struct Token {
  std::string_view text;
  Range offsets;
};

struct Dependency {
  std::optional<size_t> head;  // none for the top word
  std::string_view relation;
};

// A node of a tree. It is cheap to copy, and valid for as long as its tree.
class Node {
 public:
  Node(const graft_tree* tree, size_t index) : tree_(tree), index_(index) {}

  size_t index() const { return index_; }
  std::string_view label() const { return detail::get_text(graft_tree_node_label, tree_, index_); }
  Range span() const { return range(graft_tree_node_span); }
  Range offsets() const { return range(graft_tree_node_offsets); }
  double confidence() const { return detail::get<double>(graft_tree_node_confidence, tree_, index_); }
  std::optional<Node> parent() const {
    const auto parent = detail::get<size_t>(graft_tree_node_parent, tree_, index_);
    return parent == GRAFT_NO_NODE ? std::nullopt : std::optional(Node(tree_, parent));
  }
  std::vector<Node> children() const {
    std::vector<Node> nodes;
    for (size_t i = 0, count = detail::get<size_t>(graft_tree_node_child_count, tree_, index_); i < count;
         ++i) {
      nodes.emplace_back(tree_, detail::get<size_t>(graft_tree_node_child, tree_, index_, i));
    }
    return nodes;
  }

 private:
  Range range(decltype(graft_tree_node_span) function) const {
    Range result;
    detail::call(function, tree_, index_, &result.begin, &result.end);
    return result;
  }

  const graft_tree* tree_;
  size_t index_;
};

struct Head {
  std::optional<Node> child;  // none for a tag
  size_t token = 0;
};

// A tree, which is borrowed from a `Parse` or a `Corpus`.
class Tree {
 public:
  explicit Tree(const graft_tree* tree) : tree_(tree) {}
  const graft_tree* handle() const { return tree_; }

  size_t node_count() const { return detail::get<size_t>(graft_tree_node_count, tree_); }
  Node node(size_t index) const { return {tree_, index}; }
  Node root() const { return node(0); }
  size_t token_count() const { return detail::get<size_t>(graft_tree_token_count, tree_); }
  Token token(size_t index) const {
    Token token{detail::get_text(graft_tree_token_text, tree_, index), {}};
    detail::call(graft_tree_token_offsets, tree_, index, &token.offsets.begin, &token.offsets.end);
    return token;
  }
  // Each node's head child and head token.
  std::vector<Head> heads() const {
    std::vector<size_t> children(node_count()), tokens(children.size());
    detail::call(graft_tree_heads, tree_, children.data(), tokens.data());
    std::vector<Head> all(children.size());
    for (size_t i = 0; i < all.size(); ++i)
      all[i] = {children[i] == GRAFT_NO_NODE ? std::nullopt : std::optional(node(children[i])), tokens[i]};
    return all;
  }
  std::optional<size_t> situation() const {
    const auto index = detail::get<size_t>(graft_tree_situation, tree_);
    return index == GRAFT_NO_SITUATION ? std::nullopt : std::optional(index);
  }
  std::string draw(const std::string& format = "text", const Options& options = {}) const {
    return detail::get_buffer(graft_tree_draw, tree_, format.c_str(), options.handle());
  }
  // Each token's head and relation.
  std::vector<Dependency> dependencies() const {
    std::vector<size_t> heads(token_count());
    std::vector<const char*> relations(heads.size());
    detail::call(graft_tree_dependencies, tree_, heads.data(), relations.data());
    std::vector<Dependency> all(heads.size());
    for (size_t i = 0; i < all.size(); ++i)
      all[i] = {heads[i] == GRAFT_NO_TOKEN ? std::nullopt : std::optional(heads[i]), relations[i]};
    return all;
  }
  std::string write(const std::string& format = "ptb") const {
    return detail::get_buffer(graft_tree_write, tree_, format.c_str());
  }

 private:
  const graft_tree* tree_;
};

class Report : public detail::Handle<graft_report, graft_report_free> {
 public:
  using Handle::Handle;

  double number(const std::string& path) const {
    return detail::get<double>(graft_report_number, handle(), path.c_str());
  }
  std::string write(const std::string& format = "text") const {
    return detail::get_buffer(graft_report_write, handle(), format.c_str());
  }
};

// A bulk export. A column's index is its place among the names that were asked for. Reading it as another
// type than its own throws.
class Columns : public detail::Handle<graft_columns, graft_columns_free> {
 public:
  using Handle::Handle;

  size_t count() const { return detail::get<size_t>(graft_columns_count, handle()); }
  std::vector<int32_t> integers(size_t index) const {
    return numbers<int32_t>(view(index, GRAFT_COLUMN_INTEGER));
  }
  std::vector<double> reals(size_t index) const { return numbers<double>(view(index, GRAFT_COLUMN_REAL)); }
  std::vector<std::string_view> texts(size_t index) const& {
    const View column = view(index, GRAFT_COLUMN_TEXT);
    std::vector<std::string_view> all(column.rows);
    for (size_t i = 0; i < all.size(); ++i) {
      all[i] = {static_cast<const char*>(column.values) + column.starts[i],
                static_cast<size_t>(column.starts[i + 1] - column.starts[i])};
    }
    return all;
  }
  std::vector<std::string_view> texts(size_t index) const&& = delete;  // they would outlive their columns

 private:
  struct View {
    size_t rows = 0;
    const void* values = nullptr;
    const int32_t* starts = nullptr;
  };

  View view(size_t index, graft_column_type expected) const {
    View column;
    graft_column_type type = expected;
    detail::call(graft_columns_get, handle(), index, &type, &column.rows, &column.values, &column.starts);
    if (type != expected) throw Error(GRAFT_INVALID_ARGUMENT, "the column has another type");
    return column;
  }
  template <class Number>
  static std::vector<Number> numbers(const View& column) {
    const auto* first = static_cast<const Number*>(column.values);
    return std::vector<Number>(first, first + column.rows);
  }
};

class Corpus : public detail::Handle<graft_corpus, graft_corpus_free> {
 public:
  using Handle::Handle;
  Corpus() : Handle(detail::get<graft_corpus*>(graft_corpus_new)) {}

  void read(const std::string& path, const Options& options = {}, const Monitor& monitor = {}) {
    detail::call(graft_corpus_read, handle(), path.c_str(), options.handle(), monitor.handle());
  }
  void read_paths(const std::vector<std::string>& paths, const Options& options = {},
                  const Monitor& monitor = {}) {
    detail::call(graft_corpus_read_paths, handle(), detail::c_strings(paths).data(), paths.size(),
                 options.handle(), monitor.handle());
  }
  void read_bytes(std::string_view bytes, const Options& options = {}, const Monitor& monitor = {},
                  const std::string& name = "(bytes)") {
    detail::call(graft_corpus_read_bytes, handle(), bytes.data(), bytes.size(), name.c_str(),
                 options.handle(), monitor.handle());
  }
  void add(Tree tree) { detail::call(graft_corpus_add_tree, handle(), tree.handle()); }

  size_t size() const { return detail::get<size_t>(graft_corpus_size, handle()); }
  Tree operator[](size_t index) const& {
    return Tree(detail::get<const graft_tree*>(graft_corpus_tree, handle(), index));
  }
  Tree operator[](size_t index) const&& = delete;  // it would outlive its corpus
  std::string write(const std::string& format = "ptb") const {
    return detail::get_buffer(graft_corpus_write, handle(), format.c_str());
  }
  std::string draw(const std::string& format = "text", const Options& options = {},
                   const Monitor& monitor = {}) const {
    return detail::get_buffer(graft_corpus_draw, handle(), format.c_str(), options.handle(),
                              monitor.handle());
  }
  Columns export_trees(size_t first, size_t count, const std::string& names,
                       graft_unit unit = GRAFT_UNIT_BYTES) const {
    return Columns(
        detail::get<graft_columns*>(graft_corpus_export, handle(), first, count, names.c_str(), unit));
  }
  Report query(const std::string& pattern, const Options& options = {}, const Monitor& monitor = {}) const {
    return Report(detail::get<graft_report*>(graft_corpus_query, handle(), pattern.c_str(), options.handle(),
                                             monitor.handle()));
  }
  Report fragments(const Options& options = {}, const Monitor& monitor = {}) const {
    return Report(
        detail::get<graft_report*>(graft_corpus_fragments, handle(), options.handle(), monitor.handle()));
  }
};

inline Report evaluate(const Corpus& gold, const Corpus& test, const Options& options = {},
                       const Monitor& monitor = {}) {
  return Report(detail::get<graft_report*>(graft_evaluate, gold.handle(), test.handle(), options.handle(),
                                           monitor.handle()));
}

inline Report compare(const Corpus& gold, const Corpus& first, const Corpus& second,
                      const Options& options = {}, const Monitor& monitor = {}) {
  return Report(detail::get<graft_report*>(graft_compare, gold.handle(), first.handle(), second.handle(),
                                           options.handle(), monitor.handle()));
}

// Takes the text of a stream, a piece at a time.
using Output = std::function<void(std::string_view text)>;

inline void stream_write(const std::vector<std::string>& paths, const std::string& format,
                         const Output& output, const Options& options = {}, const Monitor& monitor = {}) {
  detail::stream(graft_stream_write, paths, output, format.c_str(), options.handle(), monitor.handle());
}

inline void stream_draw(const std::vector<std::string>& paths, const std::string& format,
                        const Output& output, const Options& options = {}, const Monitor& monitor = {}) {
  detail::stream(graft_stream_draw, paths, output, format.c_str(), options.handle(), monitor.handle());
}

inline void stream_query(const std::vector<std::string>& paths, const std::string& pattern,
                         const std::string& format, const Output& output, const Options& options = {},
                         const Monitor& monitor = {}) {
  detail::stream(graft_stream_query, paths, output, pattern.c_str(), format.c_str(), options.handle(),
                 monitor.handle());
}

// Writes packed sentences, a record for each call.
class PackedSentences {
 public:
  PackedSentences& start_text(std::string_view text) { return add(GRAFT_RECORD_TEXT, {}, text); }
  PackedSentences& start_tokens() { return add(GRAFT_RECORD_TOKENS, {}, {}); }
  PackedSentences& token(std::string_view text) { return add(GRAFT_RECORD_TOKEN, {}, text); }
  PackedSentences& tag(std::string_view name) { return add(GRAFT_RECORD_TAG, {}, name); }
  PackedSentences& require(Range tokens, std::string_view label = {}) {
    return add(GRAFT_RECORD_REQUIRE, {tokens.begin, tokens.end}, label);
  }
  PackedSentences& forbid(Range tokens, std::string_view label = {}) {
    return add(GRAFT_RECORD_FORBID, {tokens.begin, tokens.end}, label);
  }

  const std::string& bytes() const { return bytes_; }

 private:
  PackedSentences& add(graft_record kind, std::initializer_list<size_t> numbers, std::string_view text) {
    std::string start = pack(kind) + pack(4 * numbers.size() + text.size());
    for (const size_t number : numbers) start += pack(number);
    bytes_.append(start).append(text);
    return *this;
  }
  static std::string pack(size_t number) {
    if (number > INT32_MAX) throw Error(GRAFT_LIMIT_EXCEEDED, "a record's numbers must fit in 32 bits");
    return {static_cast<char>(number), static_cast<char>(number >> 8U), static_cast<char>(number >> 16U),
            static_cast<char>(number >> 24U)};
  }

  std::string bytes_;
};

class Sentence : public detail::Handle<graft_sentence, graft_sentence_free> {
 public:
  using Handle::Handle;

  static Sentence from_text(std::string_view text) {
    return Sentence(detail::get<graft_sentence*>(graft_sentence_from_text, text.data(), text.size()));
  }
  static Sentence from_tokens(const std::vector<std::string>& tokens) {
    return from_tagged(tokens, std::vector<std::string>(tokens.size()));
  }
  static Sentence from_tagged(const std::vector<std::string>& tokens, const std::vector<std::string>& tags) {
    if (tags.size() != tokens.size())
      throw Error(GRAFT_INVALID_ARGUMENT, "there must be one tag for each token");
    std::vector<const char*> texts, names;
    std::vector<size_t> lengths;
    for (size_t i = 0; i < tokens.size(); ++i) {
      texts.push_back(tokens[i].data());
      lengths.push_back(tokens[i].size());
      names.push_back(tags[i].c_str());
    }
    return Sentence(detail::get<graft_sentence*>(graft_sentence_from_tagged, texts.data(), lengths.data(),
                                                 names.data(), tokens.size()));
  }
  static Sentence from_packed(std::string_view bytes) {
    return Sentence(detail::get<graft_sentence*>(graft_sentence_from_packed, bytes.data(), bytes.size()));
  }

  void require(Range tokens, const std::string& label = "") {
    detail::call(graft_sentence_require, handle(), tokens.begin, tokens.end, label.c_str());
  }
  void forbid(Range tokens, const std::string& label = "") {
    detail::call(graft_sentence_forbid, handle(), tokens.begin, tokens.end, label.c_str());
  }

  std::string_view text() const { return detail::get_text(graft_sentence_text, handle()); }
  size_t line() const {
    size_t number = 0;
    detail::call(graft_sentence_place, handle(), &number, nullptr);
    return number;
  }
  size_t offset() const { return detail::get<size_t>(graft_sentence_place, handle(), nullptr); }
};

struct NodeDerivation {
  size_t fragment = 0;
  std::optional<size_t> subsymbol;
};

class Parse : public detail::Handle<graft_parse, graft_parse_free> {
 public:
  using Handle::Handle;

  size_t count() const { return detail::get<size_t>(graft_parse_count, handle()); }
  Tree tree(size_t rank = 0) const& {
    return Tree(detail::get<const graft_tree*>(graft_parse_tree, handle(), rank));
  }
  Tree tree(size_t rank = 0) const&& = delete;  // it would outlive its parse
  double score(size_t rank = 0) const { return detail::get<double>(graft_parse_score, handle(), rank); }
  double log_probability() const { return detail::get<double>(graft_parse_log_probability, handle()); }
  std::vector<std::string> fragments(size_t rank = 0) const {
    std::vector<std::string> texts(detail::get<size_t>(graft_parse_fragment_count, handle(), rank));
    for (size_t i = 0; i < texts.size(); ++i)
      texts[i] = detail::get_text(graft_parse_fragment, handle(), rank, i);
    return texts;
  }
  NodeDerivation derivation(Node node, size_t rank = 0) const {
    size_t fragment = 0;
    size_t subsymbol = 0;
    detail::call(graft_parse_node_derivation, handle(), rank, node.index(), &fragment, &subsymbol);
    return {fragment, subsymbol == GRAFT_NO_SUBSYMBOL ? std::nullopt : std::optional(subsymbol)};
  }
  graft_fallback fallback() const { return detail::get<graft_fallback>(graft_parse_fallback, handle()); }
  std::string limit() const { return detail::get<const char*>(graft_parse_limit, handle()); }
  std::string write(const std::string& format = "ptb") const {
    return detail::get_buffer(graft_parse_write, handle(), format.c_str());
  }
  std::string write_numbered(const std::string& format, size_t number) const {
    return detail::get_buffer(graft_parse_write_numbered, handle(), format.c_str(), number);
  }
};

// One sentence of a batch: exactly one of the two is set.
struct Outcome {
  std::optional<Parse> parse;
  std::optional<Error> error;
};

class Model : public detail::Handle<graft_model, graft_model_free> {
 public:
  using Handle::Handle;

  static Model train(const Corpus& corpus, const Corpus* dev = nullptr, const Options& options = {},
                     const Monitor& monitor = {}) {
    return Model(detail::get<graft_model*>(graft_model_train, corpus.handle(),
                                           dev == nullptr ? nullptr : dev->handle(), options.handle(),
                                           monitor.handle()));
  }
  static Model load(const std::string& path) {
    return Model(detail::get<graft_model*>(graft_model_load, path.c_str()));
  }
  static Model load_bytes(std::string_view bytes) {
    return Model(detail::get<graft_model*>(graft_model_load_bytes, bytes.data(), bytes.size()));
  }

  static Model combine(const std::vector<const Model*>& models) {
    std::vector<const graft_model*> handles(models.size());
    for (size_t i = 0; i < models.size(); ++i) handles[i] = models[i]->handle();
    return Model(detail::get<graft_model*>(graft_model_combine, handles.data(), handles.size()));
  }

  void save(const std::string& path) const { detail::call(graft_model_save, handle(), path.c_str()); }
  std::string save_bytes() const { return detail::get_buffer(graft_model_save_bytes, handle()); }
  Report describe(const Options& options = {}) const {
    return Report(detail::get<graft_report*>(graft_model_describe, handle(), options.handle()));
  }

  Report fragments(const Options& options = {}, const Monitor& monitor = {}) const {
    return Report(
        detail::get<graft_report*>(graft_model_fragments, handle(), options.handle(), monitor.handle()));
  }

  Corpus generate(const Corpus* meanings = nullptr, const Options& options = {},
                  const Monitor& monitor = {}) const {
    return Corpus(detail::get<graft_corpus*>(graft_model_generate, handle(),
                                             meanings == nullptr ? nullptr : meanings->handle(),
                                             options.handle(), monitor.handle()));
  }

  double score(Tree tree, const Options& options = {}, const Monitor& monitor = {}) const {
    return detail::get<double>(graft_model_score_tree, handle(), tree.handle(), options.handle(),
                               monitor.handle());
  }
  double score(const Sentence& sentence, const Options& options = {}, const Monitor& monitor = {}) const {
    return detail::get<double>(graft_model_score_sentence, handle(), sentence.handle(), options.handle(),
                               monitor.handle());
  }

  Parse parse(std::string_view text, const Options& options = {}) const {
    return Parse(detail::get<graft_parse*>(graft_model_parse_text, handle(), text.data(), text.size(),
                                           options.handle()));
  }
  Parse parse(const Sentence& sentence, const Options& options = {}, const Monitor& monitor = {}) const {
    return Parse(detail::get<graft_parse*>(graft_model_parse, handle(), sentence.handle(), options.handle(),
                                           monitor.handle()));
  }

  std::vector<Outcome> parse_batch(const std::vector<Sentence>& sentences, const Options& options = {},
                                   const Monitor& monitor = {}) const {
    const size_t count = sentences.size();
    std::vector<const graft_sentence*> inputs(count);
    for (size_t i = 0; i < count; ++i) inputs[i] = sentences[i].handle();
    std::vector<graft_parse*> parses(count);
    std::vector<graft_error*> errors(count);
    std::vector<detail::OwnedError> owned_errors(count);
    std::vector<Outcome> outcomes(count);
    detail::call(graft_model_parse_batch, handle(), inputs.data(), count, options.handle(), monitor.handle(),
                 parses.data(), errors.data());
    for (size_t i = 0; i < count; ++i) {  // everything is owned before anything can throw
      if (parses[i] != nullptr) outcomes[i].parse.emplace(parses[i]);
      owned_errors[i].reset(errors[i]);
    }
    for (size_t i = 0; i < count; ++i) {
      if (errors[i] != nullptr) outcomes[i].error.emplace(errors[i]);
    }
    return outcomes;
  }

  Columns parse_packed(std::string_view bytes, const std::string& names, graft_unit unit = GRAFT_UNIT_BYTES,
                       const Options& options = {}, const Monitor& monitor = {}) const {
    return Columns(detail::get<graft_columns*>(graft_model_parse_packed, handle(), bytes.data(), bytes.size(),
                                               names.c_str(), unit, options.handle(), monitor.handle()));
  }
  Columns split(std::string_view document, const std::string& names, graft_unit unit = GRAFT_UNIT_BYTES,
                const Options& options = {}, const Monitor& monitor = {}) const {
    return Columns(detail::get<graft_columns*>(graft_model_split, handle(), document.data(), document.size(),
                                               names.c_str(), unit, options.handle(), monitor.handle()));
  }
};

class Reader : public detail::Handle<graft_reader, graft_reader_free> {
 public:
  explicit Reader(const Model& model, const Options& options = {}, const std::string& name = "(bytes)")
      : Handle(detail::get<graft_reader*>(graft_reader_new, model.handle(), name.c_str(), options.handle())) {
  }

  void feed(std::string_view bytes) { detail::call(graft_reader_feed, handle(), bytes.data(), bytes.size()); }
  void finish() { detail::call(graft_reader_finish, handle()); }
  std::optional<Sentence> next(const Monitor& monitor = {}) {
    auto* sentence = detail::get<graft_sentence*>(graft_reader_next, handle(), monitor.handle());
    return sentence == nullptr ? std::nullopt : std::optional(Sentence(sentence));
  }
};

}  // namespace graft

#endif
