# Third-party libraries. Each comes from the cache that emsdk-setup.sh fills on Debian, or else
# from its repository by tag. Both routes share the targets below.
include(FetchContent)
include(${CMAKE_CURRENT_LIST_DIR}/cache_dir.cmake)

# Sets <name>_SOURCE_DIR without running the library's own CMake files.
function(toplab_fetch name repository tag)
  string(TOUPPER ${name} upper)
  if(NOT FETCHCONTENT_SOURCE_DIR_${upper} AND IS_DIRECTORY "${TOPLAB_CACHE_DIR}/src/${name}")
    set(FETCHCONTENT_SOURCE_DIR_${upper} "${TOPLAB_CACHE_DIR}/src/${name}" CACHE PATH "" FORCE)
  endif()
  FetchContent_Declare(${name} GIT_REPOSITORY https://github.com/${repository}.git GIT_TAG ${tag}
                       GIT_SHALLOW ON SOURCE_SUBDIR no-such-folder)
  FetchContent_MakeAvailable(${name})
  set(${name}_SOURCE_DIR "${${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()

# toplab_third_party(TARGET INCLUDE folders... [SOURCES files...])
function(toplab_third_party target)
  cmake_parse_arguments(arg "" "" "INCLUDE;SOURCES" ${ARGN})
  if(arg_SOURCES)
    add_library(${target} STATIC EXCLUDE_FROM_ALL ${arg_SOURCES})
    target_compile_options(${target} PRIVATE -w)
    set(scope PUBLIC)
  else()
    add_library(${target} INTERFACE)
    set(scope INTERFACE)
  endif()
  foreach(folder IN LISTS arg_INCLUDE)
    target_include_directories(${target} SYSTEM ${scope} $<BUILD_INTERFACE:${folder}>)
  endforeach()
endfunction()

toplab_fetch(fmt fmtlib/fmt 10.1.1)
toplab_third_party(toplab_fmt INCLUDE ${fmt_SOURCE_DIR}/include
                   SOURCES ${fmt_SOURCE_DIR}/src/format.cc)

toplab_fetch(json nlohmann/json v3.11.3)
toplab_third_party(toplab_json INCLUDE ${json_SOURCE_DIR}/include)

toplab_fetch(fast_float fastfloat/fast_float v8.0.0)
toplab_third_party(toplab_fast_float INCLUDE ${fast_float_SOURCE_DIR}/include)

toplab_fetch(pugixml zeux/pugixml v1.14)
toplab_third_party(toplab_pugixml INCLUDE ${pugixml_SOURCE_DIR}/src
                   SOURCES ${pugixml_SOURCE_DIR}/src/pugixml.cpp)
target_compile_definitions(toplab_pugixml PUBLIC PUGIXML_NO_XPATH PUGIXML_NO_STL)

toplab_fetch(zlib madler/zlib v1.3.1)
set(zlib_sources adler32 crc32 deflate inffast inflate inftrees trees zutil compress uncompr
                 contrib/minizip/ioapi contrib/minizip/unzip)
list(TRANSFORM zlib_sources REPLACE ".+" "${zlib_SOURCE_DIR}/\\0.c")
toplab_third_party(toplab_zlib INCLUDE ${zlib_SOURCE_DIR} ${zlib_SOURCE_DIR}/contrib
                   SOURCES ${zlib_sources})
target_compile_definitions(toplab_zlib PRIVATE NOUNCRYPT USE_FILE32API)
