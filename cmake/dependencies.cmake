# The third-party libraries of toplab::toplab. versions.txt says where each comes from.
include(${CMAKE_CURRENT_LIST_DIR}/fetch.cmake)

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

toplab_fetch(fmt)
toplab_third_party(toplab_fmt INCLUDE ${fmt_SOURCE_DIR}/include
                   SOURCES ${fmt_SOURCE_DIR}/src/format.cc)

toplab_fetch(json)
toplab_third_party(toplab_json INCLUDE ${json_SOURCE_DIR}/include)

toplab_fetch(fast_float)
toplab_third_party(toplab_fast_float INCLUDE ${fast_float_SOURCE_DIR}/include)

toplab_fetch(pugixml)
toplab_third_party(toplab_pugixml INCLUDE ${pugixml_SOURCE_DIR}/src
                   SOURCES ${pugixml_SOURCE_DIR}/src/pugixml.cpp)
target_compile_definitions(toplab_pugixml PUBLIC PUGIXML_NO_XPATH PUGIXML_NO_STL)

toplab_fetch(zlib)
set(zlib_sources adler32 crc32 deflate inffast inflate inftrees trees zutil compress uncompr
                 contrib/minizip/ioapi contrib/minizip/unzip)
list(TRANSFORM zlib_sources REPLACE ".+" "${zlib_SOURCE_DIR}/\\0.c")
toplab_third_party(toplab_zlib INCLUDE ${zlib_SOURCE_DIR} ${zlib_SOURCE_DIR}/contrib
                   SOURCES ${zlib_sources})
target_compile_definitions(toplab_zlib PRIVATE NOUNCRYPT USE_FILE32API)

include(${CMAKE_CURRENT_LIST_DIR}/simplex.cmake)
