// A host that takes its locale from the environment, for C and for C++.

#include <graft/graft.hpp>
#include <iostream>
#include <locale>

int main(int, char** argv) {
  std::locale::global(std::locale(""));
  std::cout.imbue(std::locale());
  const auto model = graft::Model::load(argv[1]);
  graft::Options options;
  options.set("pruning", "0.5");
  std::cout << 0.5 << '\n'
            << model.parse("Owls hunt.", options).write("json") << '\n'
            << model.describe().write("text");
}
