# Text and paths as the C library takes them.

# Where R itself would write "<e9>" for a byte that it cannot place, the bytes go as they are.
has_plain_bytes <- function() l10n_info()$`UTF-8` || Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")

as_utf8 <- function(text) {
  foreign <- Encoding(text) == "latin1" | (Encoding(text) == "unknown" & !has_plain_bytes())
  text[foreign] <- enc2utf8(text[foreign])
  text
}

as_paths <- function(paths) {
  if (!is.character(paths) || anyNA(paths)) fail("invalid_argument", "a path must be a string, and not NA")
  home <- startsWith(paths, "~")
  paths[home] <- path.expand(paths[home])
  if (has_plain_bytes()) as_utf8(paths) else enc2native(paths)
}

as_path <- function(path) {
  if (length(path) != 1) fail("invalid_argument", "there must be one path, not ", length(path))
  as_paths(path)
}

raw_to_text <- function(bytes) {
  text <- rawToChar(bytes)
  Encoding(text) <- "UTF-8"
  text
}
