include(FetchContent)
include(${CMAKE_CURRENT_LIST_DIR}/cache_dir.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/versions.cmake)

# Sets <name>_SOURCE_DIR without running the library's own CMake files. The first of these is
# taken: FETCHCONTENT_SOURCE_DIR_<NAME>, the pinned commit in the set-up's cache, Debian's stand-in
# for it there, and a download of the pinned commit.
function(toplab_fetch name)
  toplab_read_version(${name})
  string(TOUPPER FETCHCONTENT_SOURCE_DIR_${name} override)
  # Build folders of release 1.0 remember a folder whose name tells no version.
  if("${${override}}" STREQUAL "${TOPLAB_CACHE_DIR}/src/${name}")
    unset(${override} CACHE)
  endif()

  set(cached "${TOPLAB_CACHE_DIR}/src/${${name}_FOLDER}")
  foreach(folder "${cached}" "${cached}-debian")
    if(NOT ${override} AND IS_DIRECTORY "${folder}")
      set(${name}_SOURCE_DIR "${folder}" PARENT_SCOPE)
      return()
    endif()
  endforeach()

  FetchContent_Declare(${name} SOURCE_SUBDIR no-such-folder DOWNLOAD_COMMAND "${CMAKE_COMMAND}"
                       -DADDRESS=${${name}_ADDRESS} -DCOMMIT=${${name}_PIN} -DFOLDER=<SOURCE_DIR>
                       -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/fetch_commit.cmake")
  FetchContent_MakeAvailable(${name})
  set(${name}_SOURCE_DIR "${${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()
