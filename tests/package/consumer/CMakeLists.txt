# A project outside TOP Lab that uses its library: installed, or from TOPLAB_GIT_URL.
cmake_minimum_required(VERSION 3.25)
project(consumer CXX)

if(TOPLAB_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(toplab GIT_REPOSITORY ${TOPLAB_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(toplab)
else()
  find_package(toplab 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE toplab::toplab)
