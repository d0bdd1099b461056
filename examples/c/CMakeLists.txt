cmake_minimum_required(VERSION 3.22)
project(phrases LANGUAGES C)

find_package(graft REQUIRED)
add_executable(phrases phrases.c)
target_link_libraries(phrases PRIVATE graft::graft)
