#include "support.h"

namespace graft {
namespace {

using Strings = std::vector<std::string>;

// Each sentence as "line:offset:text", or the message in its place. The bytes come one at a time.
Strings read_all(std::string_view bytes, const Options& options) {
  Reader reader(sample_model(), options, "in");
  Strings found;
  for (size_t fed = 0; fed <= bytes.size(); ++fed) {
    fed < bytes.size() ? reader.feed(bytes.substr(fed, 1)) : reader.finish();
    while (true) {
      try {
        const std::optional<Sentence> sentence = reader.next();
        if (!sentence) break;
        found.push_back(std::to_string(sentence->line()) + ":" + std::to_string(sentence->offset()) + ":" +
                        std::string(sentence->text()));
      } catch (const Error& error) {
        found.emplace_back(error.what());
        if (error.status() == GRAFT_IO_ERROR) return found;
      }
    }
  }
  return found;
}

std::string sentences_of(std::string_view text) {
  std::string joined;
  for (const std::string& found : read_all(text, {{"input", "text"}}))
    joined += (joined.empty() ? "" : "|") + found.substr(found.find(':', found.find(':') + 1) + 1);
  return joined;
}

TEST_CASE("a reader cuts at any kind of line end, wherever its pieces end") {
  using namespace std::string_view_literals;
  CHECK(read_all("\uFEFFa\r\n\r\nb\rc\r\r\nd\x1A", {}) == Strings{"1:3:a", "2:6:", "3:8:b\rc", "4:14:d"});
  CHECK(read_all("a\r\rb\r", {}) == Strings{"1:0:a", "2:2:", "3:3:b"});
  CHECK(read_all("\xFF\xFE\x3E\xD8\x89\xDD\n\0b\0"sv, {}) == Strings{"1:3:🦉", "2:8:b"});
  CHECK(read_all("", {}).empty());
}

TEST_CASE("a line that cannot be read fails alone") {
  const Strings found =
      read_all("a\n" + std::string(1025, 'b') + "\n\x81\n" + std::string(1024, 'c'), {{"max-line-kb", "1"}});
  REQUIRE(found.size() == 4);
  CHECK(found[1] == "in:2: the line has more than 1 KiB; the option max-line-kb sets this limit");
  CHECK(found[2].starts_with("in:3: the byte 0x81 is not UTF-8"));
  CHECK(found[3].starts_with("4:1030:ccc"));
  CHECK(read_all("\x1F\x8B\x08", {}) == Strings{"in: the gzip data is cut short"});
}

TEST_CASE("running text is cut into sentences that keep their places") {
  CHECK(read_all("Owls hunt\nat night. Mice\nhide.\n \nA title\n", {{"input", "text"}}) ==
        Strings{"1:0:Owls hunt\nat night.", "2:20:Mice\nhide.", "5:33:A title"});
  CHECK(sentences_of(
            "Dr. J. Lee paid $3.50, e.g. at www.example.org/a.B. It is in the U.S. The U.S. Army is.") ==
        "Dr. J. Lee paid $3.50, e.g. at www.example.org/a.B.|It is in the U.S.|The U.S. Army is.");
  CHECK(sentences_of("“Why?” she asked. \"Stop!\" (He did.) Well... maybe. Yes! 🦉 1. Owls fly.") ==
        "“Why?” she asked.|\"Stop!\"|(He did.)|Well... maybe.|Yes! 🦉|1. Owls fly.");
}

TEST_CASE("a short word before a number ends its sentence, and so does a line of spaces") {
  CHECK(sentences_of("She ate it. 20 came, see Fig. 2 and no. 5. So did I. Nobody\n\u00A0\nleft") ==
        "She ate it.|20 came, see Fig. 2 and no. 5.|So did I.|Nobody|left");
}

TEST_CASE("running text may be one long line, and its faults come in order") {
  std::string line;
  for (int i = 0; i < 200; ++i) line += "Owls hunt mice. ";
  const Strings found = read_all(line + "\nBy\n\x81\nday", {{"input", "text"}, {"max-line-kb", "1"}});
  REQUIRE(found.size() == 203);
  for (size_t i = 0; i < 200; ++i) CHECK(found[i] == "1:" + std::to_string(16 * i) + ":Owls hunt mice.");
  CHECK(found[200] == "2:3201:By");
  CHECK(found[201].starts_with("in:3: "));
}

TEST_CASE("a sentence of CoNLL-U takes the comments before it, and remembers what it is") {
  Reader reader(sample_model(), {{"input", "conllu"}});
  reader.feed("# newdoc\n\n1\tOwls\t_\t_\t_\t_\t_\t_\t_\t_\n\n");
  CHECK(sample_model()
            .parse(*reader.next())
            .write("conllu")
            .starts_with("# newdoc\n# upos = derived from xpos\n1\tOwls\t_\tNOUN\tNNS\t_\t0\troot"));
}

TEST_CASE("a reader outlives its model, and takes nothing after its end") {
  Reader reader(Model::load_bytes(sample_model().save_bytes()), {{"input", "text"}});
  reader.feed("Owls hunt. Mice hide.");
  reader.finish();
  CHECK(reader.next()->text() == "Owls hunt.");
  CHECK(failure_of([&] { reader.feed("more"); }).first == GRAFT_INVALID_ARGUMENT);
  CHECK(failure_of([&] { Reader(sample_model(), {{"encoding", "Klingon"}}); }).first == GRAFT_INVALID_OPTION);
}

}  // namespace
}  // namespace graft
