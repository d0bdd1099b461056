#pragma once

#include <cfenv>
#include <cstdint>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace graft::core {

// Flushes denormals to zero, which are many times slower than other floats, and gives the thread its own
// floating-point state back at the end of the scope.
class FlushDenormals {
 public:
  FlushDenormals() : saved_(get()) { set(kMode); }
  ~FlushDenormals() { set(saved_); }
  FlushDenormals(const FlushDenormals&) = delete;
  FlushDenormals& operator=(const FlushDenormals&) = delete;

 private:
  friend class DefaultFloatMode;

#if defined(__x86_64__)
  static constexpr uint64_t kDefaultMode = 0x1F80;
  static constexpr uint64_t kStatusFlags = 0x3F;

  static constexpr uint64_t kMode = 0x9FC0;  // FTZ, DAZ, round to nearest, no traps
  static uint64_t get() { return _mm_getcsr(); }
  static void set(uint64_t mode) { _mm_setcsr(static_cast<unsigned>(mode)); }
#elif defined(__aarch64__)
  static constexpr uint64_t kDefaultMode = 0;
  static constexpr uint64_t kStatusFlags = 0;
  static constexpr uint64_t kMode = 1U << 24U;  // FZ, round to nearest, no traps
  static uint64_t get() {
    uint64_t mode = 0;
    asm volatile("mrs %0, fpcr" : "=r"(mode));
    return mode;
  }
  static void set(uint64_t mode) { asm volatile("msr fpcr, %0" : : "r"(mode)); }
#else
  static constexpr uint64_t kDefaultMode = 0;
  static constexpr uint64_t kStatusFlags = 0;
  static constexpr uint64_t kMode = 0;
  static uint64_t get() { return 0; }
  static void set(uint64_t) {}
#endif

  uint64_t saved_;
};

// Rounds to nearest, keeps denormals and traps nothing until the end of the scope, whatever the host has set.
// Threads that start meanwhile inherit that. It costs two register reads where the mode is already so.
class DefaultFloatMode {
 public:
  DefaultFloatMode()
      : is_changed_((FlushDenormals::get() & ~FlushDenormals::kStatusFlags) != FlushDenormals::kDefaultMode ||
                    std::fegetround() != FE_TONEAREST) {
    if (!is_changed_) return;
    saved_register_ = FlushDenormals::get();
    std::fegetenv(&saved_);
    std::fesetenv(FE_DFL_ENV);
    FlushDenormals::set(FlushDenormals::kDefaultMode);
  }
  ~DefaultFloatMode() {
    if (!is_changed_) return;
    std::fesetenv(&saved_);
    FlushDenormals::set(saved_register_);
  }
  DefaultFloatMode(const DefaultFloatMode&) = delete;
  DefaultFloatMode& operator=(const DefaultFloatMode&) = delete;

 private:
  bool is_changed_;
  std::fenv_t saved_{};
  uint64_t saved_register_ = 0;
};

}  // namespace graft::core
