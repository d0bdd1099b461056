#include "nn/encoders/bilstm/word_features.h"

#include "base/checksum.h"
#include "text/spelling.h"
#include "text/unicode.h"

namespace graft::core {

void add_word_features(std::string_view word, std::vector<uint32_t>& features) {
  constexpr size_t kSuffixes = 4;
  constexpr size_t kPrefixes = 3;
  enum class Kind : uint8_t { whole, shape, suffix, prefix };
  const auto add = [&](Kind kind, std::string_view bytes) {
    features.push_back(static_cast<uint32_t>(checksum(bytes, static_cast<uint64_t>(kind))));
  };
  const auto add_letters = [&](Kind kind, std::u32string_view letters) {
    add(kind, {reinterpret_cast<const char*>(letters.data()), letters.size() * sizeof(char32_t)});
  };
  std::u32string characters = decode(word);
  const std::string own_shape = word_shape(characters);
  characters = lowercase(std::move(characters));
  const std::u32string_view lower = characters;
  add_letters(Kind::whole, lower);
  add(Kind::shape, own_shape);
  for (size_t length = 1; length <= kSuffixes && length < lower.size(); ++length) {
    add_letters(Kind::suffix, lower.substr(lower.size() - length));
    if (length <= kPrefixes) add_letters(Kind::prefix, lower.substr(0, length));
  }
}

}  // namespace graft::core
