set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

find_program(TOPLAB_CCACHE ccache)
if(TOPLAB_CCACHE AND PROJECT_IS_TOP_LEVEL)
  # Paths are hashed relative to the project, so that another checkout finds the same results.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
                                  ${TOPLAB_CCACHE})
  set(CMAKE_C_COMPILER_LAUNCHER ${CMAKE_CXX_COMPILER_LAUNCHER})
endif()

# A fused multiply-add rounds differently, and a seed must give the same routes everywhere.
add_compile_options(-ffp-contract=off)

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128)
  add_link_options(-fwasm-exceptions -msimd128)
endif()

if(TOPLAB_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -gline-tables-only)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# Sources are compiled in one batch a target, which parses the standard headers once and makes
# the build several times faster. It also lets the optimiser's inner loop be inlined across its
# files. File-local names must be unique within a target.
function(toplab_own_code target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-sign-compare
                                           -Wno-missing-field-initializers -Wno-deprecated-declarations)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# Under TOPLAB_QUICK: no optimising, a batch for each folder, and the libraries' headers parsed
# once for all targets. A whole build is no faster, but the next edit is.
function(toplab_build_for_editing target)
  if(NOT TARGET toplab_headers)
    file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/headers.cpp" CONTENT "")
    add_library(toplab_headers OBJECT EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/headers.cpp")
    target_link_libraries(toplab_headers PRIVATE toplab_fmt toplab_json)
    target_compile_options(toplab_headers PRIVATE -O0)
    target_precompile_headers(toplab_headers PRIVATE <algorithm> <chrono> <cmath> <deque>
                              <functional> <map> <optional> <set> <span> <sstream> <variant>
                              <fmt/format.h> <nlohmann/json.hpp>)
  endif()
  target_compile_options(${target} PRIVATE -O0)
  target_precompile_headers(${target} REUSE_FROM toplab_headers)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    list(APPEND in_${folder} ${source})
    list(LENGTH in_${folder} count)
    math(EXPR batch "(${count} - 1) / 20")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}_${batch})
  endforeach()
endfunction()
