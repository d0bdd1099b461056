#include "targets.h"

#include "base/strings.h"
#include "draw/paint.h"
#include "model/envelope.h"
#include "model/model_file.h"
#include "query/query.h"
#include "render/write_parse.h"
#include "text/spelling.h"
#include "text/tokeniser.h"
#include "text/unicode.h"
#include "text/unspaced.h"
#include "treebank/conllu.h"
#include "treebank/corpus.h"
#include "treebank/head_rules.h"
#include "treebank/json_input.h"

namespace graft::core {
namespace {

bool takes_any(std::string_view /*tag*/) { return true; }

void require(bool holds, const char* invariant) {
  if (!holds) throw std::logic_error(invariant);
}

template <class Action>
void allow_refusal(Action&& action) {
  try {
    action();
  } catch (const Error& error) {
    require(*error.what() != '\0', "a refusal has a message");
  }
}

// What is written must read back, so here a refusal is a failure.
void check_tree(const Tree& tree) {
  const std::string brackets = write_tree(tree, TreeFormat::ptb);
  require(!find_invalid_utf8(brackets), "a tree is UTF-8");
  require(!find_invalid_utf8(write_tree(tree, TreeFormat::json)), "JSON is UTF-8");
  try {
    Corpus again;
    again.read_bytes(brackets + "\n", "again",
                     {.trees = TreeReading::exact, .max_depth = 100'000, .encoding = "UTF-8"}, {});
    require(again.trees().at(0).tokens.size() == tree.tokens.size(), "brackets keep every word");
    require(read_conllu_input(write_tree(tree, TreeFormat::conllu), takes_any).tokens.size() ==
                tree.tokens.size(),
            "CoNLL-U keeps every word");
    again.read_bytes(write_tree(tree, TreeFormat::exact), "again",
                     {.trees = TreeReading::exact, .max_depth = 100'000, .encoding = "UTF-8"}, {});
    require(again.trees().at(1).f_structure == tree.f_structure, "JSON keeps the f-structure");
  } catch (const Error& error) {
    throw std::logic_error(error.what());
  }
  allow_refusal([&] {
    const Picture picture = lay_out(tree, 0.5);
    require(
        !find_invalid_utf8(paint_text(picture, true) + paint_svg({&picture, 1}) + write_forest(tree, 0.5)),
        "pictures are UTF-8");
  });
}

void fuzz_treebank(TreebankFormat format, std::string_view input) {
  const ReadSettings strict{.max_bytes = 1U << 20U, .format = format};
  const ReadSettings lenient{.skip_bad = true,
                             .max_depth = 20,
                             .max_bytes = 1U << 20U,
                             .keeps_function_tags = true,
                             .lemma_separator = format == TreebankFormat::ptb ? "-" : "",
                             .takes_xpos = true};
  for (const ReadSettings& settings : {strict, lenient}) {
    Corpus corpus;
    allow_refusal([&] { corpus.read_bytes(input, "input", settings, {}); });
    for (const Tree& tree : corpus.trees()) check_tree(tree);
  }
}

bool is_short(std::string_view word) { return word.size() == 4; }

// The sentences, or the messages in their place.
std::vector<std::string> read_in_pieces(std::string_view input, Input kind, const char* encoding,
                                        size_t piece) {
  SentenceStream stream("input", encoding, 256, kind, [](std::string_view text) {
    return tokenise(text, {true, true}, is_short);
  });
  std::vector<std::string> found;
  for (bool is_last = false; !is_last && found.size() < 1000;
       input.remove_prefix(std::min(piece, input.size()))) {
    is_last = input.empty();
    is_last ? stream.finish() : stream.feed(input.substr(0, piece));
    while (found.size() < 1000) {
      try {
        std::optional<Passage> passage = stream.next({});
        if (!passage) break;
        require(!find_invalid_utf8(passage->text), "a sentence is UTF-8");
        found.push_back(std::move(passage->text));
      } catch (const Error& error) {
        found.emplace_back(error.what());
        if (error.fault() == Fault::io) return {};
      }
    }
  }
  return found;
}

void fuzz_text(std::string_view input) {
  for (const Input kind : {Input::text, Input::conllu}) read_in_pieces(input, kind, "auto", 61);
  const std::vector<std::string> lines = read_in_pieces(input, Input::lines, "UTF-8", input.size());
  require(is_gzip(input) || lines == read_in_pieces(input, Input::lines, "UTF-8", 3), "pieces do not matter");
  if (find_invalid_utf8(input)) return;
  for (const bool splits : {false, true}) {
    const std::vector<Token> tokens = tokenise(input, {splits, splits}, is_short);
    int done = 0;
    for (const Token& token : tokens) {
      require(token.begin >= done && token.end > token.begin, "tokens are in order");
      require(input.substr(token.begin, token.end - token.begin) == token.text, "a token is a slice");
      for (const char32_t between : decode(input.substr(done, token.begin - done)))
        require(classify(between) == CharacterClass::space, "only spaces are left out");
      done = token.end;
    }
    canonical_spellings(tokens);
  }
  is_unspaced_text(input, is_short);
  allow_refusal([&] { split_tagged(input); });
  allow_refusal([&] { read_json_sentence(input, split_tokens); });
  allow_refusal([&] { read_conllu_input(input, takes_any); });
}

void fuzz_options(std::string_view input) {
  Options options;
  for (const std::string_view line : split(input, "\n")) {
    const std::string_view key = line.substr(0, line.find('='));
    const std::string_view value = line.substr(std::min(key.size() + 1, line.size()));
    allow_refusal([&] {
      options.set(key, value);
      require(options.text(key) == value, "an option keeps its value");
    });
  }
  require(options.integer("kbest") >= 1 && options.real("pruning") >= 0, "numbers are in range");
  options.record(options.text("method"));
  allow_refusal([&] { HeadRules::from_text(input, "input"); });
}

void fuzz_pattern(std::string_view input) {
  Corpus corpus;
  corpus.read_bytes("(S (NP-SBJ (DT The) (NN owl)) (VP (VBZ hunts) (PP (IN in) (NP (NNS barns)))) (. .))",
                    "trees", {}, {});
  allow_refusal([&] {
    const Tree& tree = corpus.trees()[0];
    require(query(corpus, Pattern::read(input), 0, {}).number("count") <= tree.size() + size_of(tree.tokens),
            "a node matches once");
  });
}

void fuzz_model(std::string_view input) {
  constexpr size_t kHeaderBytes = 32;
  allow_refusal([&] {
    const auto model = read_model(seal(input.substr(std::min(kHeaderBytes, input.size()))), "input");
    model->describe(2);
    allow_refusal([&] { model->engine().fragments({.limit = 20}); });
    allow_refusal([&] { model->engine().generate(nullptr, {.count = 2, .most_words = 10}, {}); });
    write_model(*model);
    const Sentence sentence = model->cut(
        R"({"text": "Owls hunt zzz ball .", "situations": [{"features": ["event", "move"]}]})", Input::json);
    for (const Decoder decoder :
         {Decoder::automatic, Decoder::viterbi, Decoder::most_probable_tree, Decoder::shortest_derivation}) {
      const ParseSettings settings{.decoding = {decoder, 2, 2, 3, 1, 3}, .explains = true, .max_seconds = 5};
      const Parse parse = model->parse(sentence, settings, {});
      require(parse.tree().tokens == sentence.tokens, "a parse has every token");
      write_parse(parse, TreeFormat::json);
      model->engine().log_probability(parse.tree());
    }
  });
}

}  // namespace

void run_fuzz_target(std::string_view target, std::string_view input) {
  if (target == "brackets") return fuzz_treebank(TreebankFormat::ptb, input);
  if (target == "export") return fuzz_treebank(TreebankFormat::negra_export, input);
  if (target == "tiger") return fuzz_treebank(TreebankFormat::tiger, input);
  if (target == "conllu") return fuzz_treebank(TreebankFormat::conllu, input);
  if (target == "xle") return fuzz_treebank(TreebankFormat::xle, input);
  if (target == "json") return fuzz_treebank(TreebankFormat::json, input);
  if (target == "strings")
    return fuzz_treebank(input.size() % 2 == 0 ? TreebankFormat::tagged : TreebankFormat::lines, input);
  if (target == "pattern") return fuzz_pattern(input);
  if (target == "text") return fuzz_text(input);
  if (target == "options") return fuzz_options(input);
  require(target == "model", "the target is known");
  fuzz_model(input);
}

}  // namespace graft::core
