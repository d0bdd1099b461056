#include "packed.h"

#include <graft/graft.h>
#include <string.h>

enum form { FORM_TEXT, FORM_TOKENS, FORM_TAGGED };

/* A writer with no bytes only measures. */
struct writer {
  Rbyte* bytes;
  R_xlen_t size;
};

static void put_bytes(struct writer* out, const void* bytes, int count) {
  if (out->bytes != NULL) memcpy(out->bytes + out->size, bytes, (size_t)count);
  out->size += count;
}

static void put_number(struct writer* out, uint32_t number) {
  const Rbyte little_endian[] = {(Rbyte)number, (Rbyte)(number >> 8U), (Rbyte)(number >> 16U),
                                 (Rbyte)(number >> 24U)};
  put_bytes(out, little_endian, 4);
}

/* The record's content is `count` numbers and then the text. */
static void put_record(struct writer* out, graft_record kind, const int* numbers, int count, SEXP text) {
  put_number(out, kind);
  put_number(out, 4U * count + LENGTH(text));
  for (int i = 0; i < count; ++i) put_number(out, numbers[i]);
  put_bytes(out, CHAR(text), LENGTH(text));
}

static void put_sentence(struct writer* out, enum form form, SEXP strings, SEXP constraints) {
  if (form != FORM_TEXT) put_record(out, GRAFT_RECORD_TOKENS, NULL, 0, R_BlankString);
  for (int i = 0; i < LENGTH(strings); ++i) {
    const graft_record word = form == FORM_TAGGED && i % 2 == 1 ? GRAFT_RECORD_TAG : GRAFT_RECORD_TOKEN;
    put_record(out, form == FORM_TEXT ? GRAFT_RECORD_TEXT : word, NULL, 0, STRING_ELT(strings, i));
  }
  SEXP labels = VECTOR_ELT(constraints, 0);
  const int* numbers = INTEGER(VECTOR_ELT(constraints, 1));
  for (int i = 0; i < LENGTH(labels); ++i, numbers += 3)
    put_record(out, numbers[0] ? GRAFT_RECORD_REQUIRE : GRAFT_RECORD_FORBID, numbers + 1, 2,
               STRING_ELT(labels, i));
}

/* Gives the number of bytes. */
static R_xlen_t put_sentences(struct writer out, SEXP form, SEXP strings, SEXP constraints) {
  for (R_xlen_t i = 0; i < XLENGTH(strings); ++i)
    put_sentence(&out, (enum form)Rf_asInteger(form), VECTOR_ELT(strings, i), VECTOR_ELT(constraints, i));
  return out.size;
}

SEXP pack_sentences(SEXP form, SEXP strings, SEXP constraints) {
  const R_xlen_t size = put_sentences((struct writer){NULL, 0}, form, strings, constraints);
  SEXP packed = PROTECT(Rf_allocVector(RAWSXP, size));
  put_sentences((struct writer){RAW(packed), 0}, form, strings, constraints);
  UNPROTECT(1);
  return packed;
}
