cmake_minimum_required(VERSION 3.25)
project(toplab VERSION 1.0.0 LANGUAGES C CXX)

option(TOPLAB_BUILD_TESTS "Build the tests" ON)
option(TOPLAB_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(TOPLAB_QUICK "Optimise the algorithms only, for a fast edit cycle" OFF)
option(TOPLAB_SCALAR "Build the optimiser without vector code, to measure what that gains" OFF)
set(TOPLAB_EMBED_DIR "" CACHE PATH "A folder of instance files to embed in the page")

include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)
include(cmake/layers.cmake)

# Each layer is a folder of src/ and may include only the layers that it names, or theirs.
toplab_layer(model LIBRARIES toplab_fmt)
toplab_layer(construct USES model)
toplab_layer(diversity USES model)
toplab_layer(stats USES model)
toplab_layer(chart USES stats diversity)
toplab_layer(search USES construct diversity OPTIMISE -O3)
if(TOPLAB_SCALAR)
  target_compile_definitions(toplab_search PUBLIC TOPLAB_SCALAR)
  target_compile_options(toplab_search PRIVATE -fno-tree-vectorize -fno-tree-slp-vectorize)
endif()
# The readers are the largest part of the page, and are fast enough when optimised for size.
toplab_layer(io USES construct diversity LIBRARIES toplab_json toplab_fast_float toplab_zlib
             toplab_pugixml OPTIMISE $<IF:$<BOOL:${EMSCRIPTEN}>,-Oz,-O2>)
toplab_layer(jobs USES io search chart)

if(NOT EMSCRIPTEN)
  include(cmake/library.cmake)
endif()
# A project that includes this one wants the library alone.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

toplab_fetch(qrcodegen)
toplab_third_party(toplab_qrcodegen INCLUDE ${qrcodegen_SOURCE_DIR}/cpp
                   SOURCES ${qrcodegen_SOURCE_DIR}/cpp/qrcodegen.cpp)
toplab_layer(app USES jobs LIBRARIES toplab_qrcodegen OPTIMISE -Os)
toplab_forbid_include(app/share app/app.hpp)

if(EMSCRIPTEN)
  include(cmake/page.cmake)
else()
  include(cmake/cli.cmake)
  if(TOPLAB_BUILD_TESTS)
    add_subdirectory(tests)
  endif()
endif()
include(cmake/solver_kernel.cmake)
include(cmake/package.cmake)
