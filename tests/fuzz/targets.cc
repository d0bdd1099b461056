#include "targets.h"
#include "base/strings.h"
#include "draw/paint.h"
#include "formats/brackets/bracket_writer.h"
#include "formats/conllu/conllu_reader.h"
#include "formats/conllu/conllu_writer.h"
#include "formats/format_table.h"
#include "formats/json/json_reader.h"
#include "formats/json/json_writer.h"
#include "formats/json/report_writer.h"
#include "formats/plain/plain_reader.h"
#include "formats/read_corpus.h"
#include "pipeline/batches.h"
#include "pipeline/describe_model.h"
#include "pipeline/envelope.h"
#include "pipeline/model_file.h"
#include "query/query.h"
#include "segment/sentence_stream.h"
#include "segment/tokeniser.h"
#include "segment/unspaced.h"
#include "syntax/head_rules.h"
#include "text/spelling.h"
#include "text/unicode.h"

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
void check_sentence(const Sentence& sentence) {
  const std::string brackets = to_brackets(sentence);
  require(!find_invalid_utf8(brackets), "a tree is UTF-8");
  require(!find_invalid_utf8(to_json(sentence)), "JSON is UTF-8");
  const auto read_back = [](const std::string& line) {
    const ReadSettings exact{.encoding = "UTF-8", .trees = TreeReading::exact, .max_depth = 100'000};
    return read_bytes(line + "\n", "again", exact, {}).sentences().at(0);
  };
  try {
    require(read_back(brackets).words.size() == sentence.words.size(), "brackets keep every word");
    require(read_conllu_input(to_conllu(sentence), takes_any).words().size() == sentence.words.size(),
            "CoNLL-U keeps every word");
    require(read_back(to_exact_line(sentence)).f_structure == sentence.f_structure,
            "JSON keeps the f-structure");
  } catch (const Error& error) {
    throw std::logic_error(error.what());
  }
  allow_refusal([&] {
    const Picture picture = lay_out(sentence, 0.5);
    require(!find_invalid_utf8(paint_text(picture, true) + paint_svg({&picture, 1}) +
                               write_forest(sentence, 0.5)),
            "pictures are UTF-8");
  });
}

void fuzz_treebank(std::string_view format, std::string_view input) {
  const ReadSettings strict{.format = format, .max_bytes = 1U << 20U};
  const ReadSettings lenient{
      .cleaning = {.keeps_function_tags = true, .lemma_separator = format == "ptb" ? "-" : ""},
      .takes_xpos = true,
      .skip_bad = true,
      .max_depth = 20,
      .max_bytes = 1U << 20U};
  for (const ReadSettings& settings : {strict, lenient}) {
    Corpus corpus;
    allow_refusal([&] { corpus = read_bytes(input, "input", settings, {}); });
    for (const Sentence& sentence : corpus.sentences()) check_sentence(sentence);
  }
}

bool is_short(std::string_view word) { return word.size() == 4; }

std::vector<Word> cut_words(std::string_view text) { return tokenise(text, {true, true}, is_short); }

// The sentences, or the messages in their place.
std::vector<std::string> read_in_pieces(std::string_view input, Input kind, const char* encoding,
                                        size_t piece) {
  SentenceStream stream("input", {kind, encoding, 256}, cut_words);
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
        require(passage->words.empty() || passage->words == cut_words(passage->text),
                "running text has the words of its sentences alone");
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
    const std::vector<Word> tokens = tokenise(input, {splits, splits}, is_short);
    int done = 0;
    for (const Word& token : tokens) {
      require(token.begin >= done && token.end > token.begin, "tokens are in order");
      require(input.substr(token.begin, token.end - token.begin) == token.form, "a token is a slice");
      for (const char32_t between : decode(input.substr(done, token.begin - done)))
        require(classify(between) == CharacterClass::space, "only spaces are left out");
      done = token.end;
    }
    canonical_spellings(tokens);
  }
  is_unspaced_text(input, is_short);
  allow_refusal([&] { split_tagged(input); });
  allow_refusal([&] { read_json_input(input, split_tokens); });
  allow_refusal([&] { read_conllu_input(input, takes_any); });
}

void fuzz_options(std::string_view input) {
  Options options;
  for (const std::string_view line : split(input, "\n")) {
    const std::string_view key = line.substr(0, line.find('='));
    const std::string_view value = line.substr(std::min(key.size() + 1, line.size()));
    allow_refusal([&] {
      set_option(options, key, value);
      require(option_value(options, key) == value, "an option keeps its value");
    });
  }
  const auto settings = options.read<ParseSettings>();
  require(settings.decoding.kbest >= 1 && settings.pruning >= 0, "numbers are in range");
  record_options(options, option_value(options, "method"));
  allow_refusal([&] { HeadRules::from_text(input, "input"); });
}

void fuzz_pattern(std::string_view input) {
  const Corpus corpus = read_bytes(
      "(S (NP-SBJ (DT The) (NN owl)) (VP (VBZ hunts) (PP (IN in) (NP (NNS barns)))) (. .))", "trees", {}, {});
  allow_refusal([&] {
    const Sentence& sentence = corpus.sentences()[0];
    require(size_of(query(corpus, Pattern::read(input), {}, {})) <=
                sentence.tree.size() + size_of(sentence.words),
            "a node matches once");
  });
}

void fuzz_model(std::string_view input) {
  // The header is made anew, so that the checksum hides nothing. Its version byte still chooses the format.
  constexpr size_t kHeaderBytes = 32;
  constexpr size_t kVersionByte = 8;
  if (input.size() < kHeaderBytes) return;
  allow_refusal([&] {
    const auto model =
        read_model(seal(input.substr(kHeaderBytes), input[kVersionByte] == 1 ? 1 : kFormatVersion), "input");
    report_to_json(describe_model(*model, {.typical_words = 2}));
    allow_refusal([&] { model->fragment_source().fragments({.limit = 20}); });
    allow_refusal([&] { model->generator().generate(nullptr, {.count = 2, .most_words = 10}, {}); });
    write_model(*model);
    const Request request{
        Passage{R"({"text": "Owls hunt zzz ball .", "situations": [{"features": ["event", "move"]}]})"},
        {},
        Input::json};
    for (const Decoder decoder :
         {Decoder::automatic, Decoder::viterbi, Decoder::most_probable_tree, Decoder::shortest_derivation}) {
      const ParseSettings settings{.decoding = {decoder, 2, 2, 3, 1, 3}, .explains = true, .max_seconds = 5};
      const Parse parse = parse_one(*model, request, {.settings = settings}, {});
      require(parse.best().words == request.to_task(*model, {}).input.words(), "a parse has every token");
      write_parse(parse, output_format("json"));
      model->score_analysis(parse.best(), {}, {});
    }
  });
}

}  // namespace

void run_fuzz_target(std::string_view target, std::string_view input) {
  if (target == "brackets") return fuzz_treebank("ptb", input);
  if (target == "export") return fuzz_treebank("export", input);
  if (target == "tiger") return fuzz_treebank("tiger", input);
  if (target == "conllu") return fuzz_treebank("conllu", input);
  if (target == "xle") return fuzz_treebank("xle", input);
  if (target == "json") return fuzz_treebank("json", input);
  if (target == "strings") return fuzz_treebank(input.size() % 2 == 0 ? "tagged" : "lines", input);
  if (target == "pattern") return fuzz_pattern(input);
  if (target == "text") return fuzz_text(input);
  if (target == "options") return fuzz_options(input);
  require(target == "model", "the target is known");
  fuzz_model(input);
}

}  // namespace graft::core
