#include "arguments.h"
#include "io.h"

int main(int argc, char** argv) {
  using namespace graft::cli;
  try {
    std::optional<Arguments> arguments = read_arguments(argc, argv);
    const int status = arguments ? arguments->command(*arguments) : kDone;
    flush_output();
    return status;
  } catch (const UsageError& error) {
    tell(error.what());
    return kBadUsage;
  } catch (const graft::Error& error) {
    tell(error.what());
    if (error.status() == GRAFT_CANCELLED) return kInterrupted;
    return error.status() == GRAFT_INVALID_OPTION ? kBadUsage : kBadData;
  } catch (const std::exception& error) {
    tell(error.what());
    return kBadData;
  }
}
