#pragma once

#include <memory>

#include "treebank/tree_reader.h"

namespace graft::core {

// By content. Nothing if the text does not start as any treebank does.
std::optional<TreebankFormat> detect_format(std::string_view text);

// The one that the settings give, or else the likeliest.
TreebankFormat choose_format(std::string_view text, const ReadSettings& settings);

inline bool may_be_strings(const ReadSettings& settings) {
  return settings.format >= TreebankFormat::lines ||
         (settings.format == TreebankFormat::detect && settings.takes_strings);
}

inline bool has_brackets(TreebankFormat format) {
  return format == TreebankFormat::ptb || format == TreebankFormat::psd;
}

// For `settings.format`. The text and the settings must outlive it.
std::unique_ptr<TreeReader> make_reader(std::string_view text, const std::string& name,
                                        const ReadSettings& settings);

}  // namespace graft::core
