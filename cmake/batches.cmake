# Sources are compiled in one batch a target, which parses the standard headers once and makes
# the build several times faster. It also lets the optimiser's inner loop be inlined across its
# files. File-local names must be unique within a target.

# Leaves a target unoptimised, with the libraries' headers parsed once for all such targets.
function(toplab_build_for_editing target)
  if(NOT TARGET toplab_headers)
    file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/headers.cpp" CONTENT "")
    add_library(toplab_headers OBJECT EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/headers.cpp")
    target_link_libraries(toplab_headers PRIVATE toplab_fmt toplab_json)
    target_compile_options(toplab_headers PRIVATE -O0
                           "$<$<CXX_COMPILER_ID:Clang,AppleClang>:SHELL:-Xclang -fno-pch-timestamp>")
    target_precompile_headers(toplab_headers PRIVATE <algorithm> <chrono> <cmath> <deque>
                              <functional> <map> <optional> <set> <span> <sstream> <variant>
                              <fmt/format.h> <nlohmann/json.hpp>)
    # A precompiled header names its build folder, so another folder's would not do.
    set_target_properties(toplab_headers PROPERTIES CXX_COMPILER_LAUNCHER "")
  endif()
  target_compile_options(${target} PRIVATE -O0)
  target_precompile_headers(${target} REUSE_FROM toplab_headers)
endfunction()

# toplab_add_batches(TARGET ROOT FOR_EDITING SOURCES...), with the sources relative to ROOT.
# FOR_EDITING makes a batch of each folder: a whole build is no faster, but the next edit is.
# CMake's own unity files hold absolute paths, which would keep checkouts from sharing results.
function(toplab_add_batches target root for_editing)
  foreach(source IN LISTS ARGN)
    set(batch all)
    if(for_editing)
      cmake_path(GET source PARENT_PATH folder)
      cmake_path(GET folder FILENAME folder)
      list(APPEND in_${folder} ${source})
      list(LENGTH in_${folder} count)
      math(EXPR part "(${count} - 1) / 20")
      set(batch ${folder}_${part})
    endif()
    list(APPEND batches ${batch})
    string(APPEND text_of_${batch} "#include \"${source}\"\n")
  endforeach()

  list(REMOVE_DUPLICATES batches)
  foreach(batch IN LISTS batches)
    set(file "${CMAKE_CURRENT_BINARY_DIR}/batches/${target}_${batch}.cpp")
    file(CONFIGURE OUTPUT "${file}" CONTENT "${text_of_${batch}}")
    target_sources(${target} PRIVATE "${file}")
  endforeach()
  target_include_directories(${target} PRIVATE "${root}")
  if(for_editing)
    toplab_build_for_editing(${target})
  endif()
endfunction()
