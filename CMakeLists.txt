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
# Charts, the readers, the jobs and the page's state are most of its weight, and are fast enough when
# optimised for size.
set(small_in_page $<IF:$<BOOL:${EMSCRIPTEN}>,-Oz,-O2>)
toplab_layer(chart USES stats diversity OPTIMISE $<IF:$<BOOL:${EMSCRIPTEN}>,-Os,-O2>)
toplab_layer(search USES construct diversity OPTIMISE -O3)
if(TOPLAB_SCALAR)
  target_compile_definitions(toplab_search PUBLIC TOPLAB_SCALAR)
  target_compile_options(toplab_search PRIVATE -fno-tree-vectorize -fno-tree-slp-vectorize)
endif()
toplab_layer(bound USES model LIBRARIES toplab_simplex APART bound/linear_programme.cpp)
toplab_layer(io USES construct diversity LIBRARIES toplab_json toplab_fast_float toplab_zlib
             toplab_pugixml OPTIMISE ${small_in_page})
# The page's first module leaves the bounds out, so the task that calls them is compiled apart.
toplab_layer(jobs USES io search chart bound APART jobs/solve/bound_task.cpp
             OPTIMISE ${small_in_page})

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
toplab_fetch(cgif)
toplab_third_party(toplab_cgif INCLUDE ${cgif_SOURCE_DIR}/inc
                   SOURCES ${cgif_SOURCE_DIR}/src/cgif.c ${cgif_SOURCE_DIR}/src/cgif_raw.c)
toplab_layer(app USES jobs LIBRARIES toplab_qrcodegen toplab_cgif
             OPTIMISE $<IF:$<BOOL:${EMSCRIPTEN}>,-Oz,-Os>)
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
