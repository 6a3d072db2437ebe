# Reuses the compiler's results, and the page's link, among build folders and checkouts.
include(${CMAKE_CURRENT_LIST_DIR}/versions.cmake)

if(EMSCRIPTEN)
  # em++ is a script that stays the same when the tools behind it change, so they are named here.
  toplab_read_version(binaryen)
  file(REAL_PATH "${EMSCRIPTEN_ROOT_PATH}" emscripten_folder)
  string(SHA1 toolchain "${emscripten_folder} ${CMAKE_CXX_COMPILER_VERSION} ${binaryen_PINNED_VERSION}")
  set(emscripten_settings CCACHE_COMPILERTYPE=clang CCACHE_COMPILERCHECK=string:${toolchain})
  find_program(TOPLAB_PYTHON python3 REQUIRED)
  set(CMAKE_CXX_LINKER_LAUNCHER "${TOPLAB_PYTHON}" "${PROJECT_SOURCE_DIR}/scripts/cached_link.py"
                                ${toolchain})
endif()

find_program(TOPLAB_CCACHE ccache)
if(TOPLAB_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # Paths are hashed relative to the project, and a miss costs no run of the preprocessor. The
  # sloppiness is what a precompiled header needs; we use neither __DATE__ nor __TIME__.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
                                  CCACHE_DEPEND=1 CCACHE_SLOPPINESS=pch_defines,time_macros
                                  ${emscripten_settings} ${TOPLAB_CCACHE})
  set(CMAKE_C_COMPILER_LAUNCHER ${CMAKE_CXX_COMPILER_LAUNCHER})
endif()
