# The licences of the libraries that a package holds, read from the libraries' own files.

# Appends one library to the variable `notices`, and its name and licence to `notice_list`.
macro(toplab_add_notice name licence text)
  string(APPEND notice_list "${name}: ${licence}\n")
  string(APPEND notices "\n\n======== ${name} ========\n\n${${text}}")
endmacro()

macro(toplab_add_notice_file name licence pattern)
  file(GLOB licence_files LIST_DIRECTORIES false "${pattern}")
  if(NOT licence_files)
    message(FATAL_ERROR "The licence of ${name} is missing: no file matches ${pattern}")
  endif()
  list(GET licence_files -1 licence_file)
  file(READ "${licence_file}" licence_text)
  toplab_add_notice("${name}" "${licence}" licence_text)
endmacro()

# Writes the list, one library a line, then an empty line and the full texts.
function(toplab_write_notices output)
  toplab_add_notice_file("{fmt}" MIT "${fmt_SOURCE_DIR}/LICENSE*")
  toplab_add_notice_file("JSON for Modern C++" MIT "${json_SOURCE_DIR}/LICENSE*")
  toplab_add_notice_file(fast_float MIT "${fast_float_SOURCE_DIR}/LICENSE*")
  toplab_add_notice_file("zlib and MiniZip" zlib "${zlib_SOURCE_DIR}/LICENSE")
  toplab_add_notice_file(pugixml MIT "${pugixml_SOURCE_DIR}/LICENSE.md")
  toplab_add_notice_file(HiGHS MIT "${highs_SOURCE_DIR}/LICENSE.txt")
  toplab_add_notice_file(pdqsort zlib "${highs_SOURCE_DIR}/extern/pdqsort/license.txt")
  if(EMSCRIPTEN)
    toplab_add_notice_file("Dear ImGui" MIT "${imgui_SOURCE_DIR}/LICENSE.txt")
    toplab_add_notice_file(SDL zlib "${sdl2_SOURCE_DIR}/LICENSE.txt")
    toplab_add_notice_file("Inter typeface" "SIL OFL 1.1" "${TOPLAB_FONT_DIR}/LICENSE.txt")
    toplab_add_notice_file(cgif MIT "${cgif_SOURCE_DIR}/LICENSE")
    toplab_add_notice_file(musl MIT "${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl/COPYRIGHT")

    file(READ "${qrcodegen_SOURCE_DIR}/cpp/qrcodegen.hpp" header)
    string(REGEX REPLACE "\\*/.*" "*/\n" header "${header}")
    toplab_add_notice("QR Code generator" MIT header)

    file(READ "${PROJECT_SOURCE_DIR}/LICENSE" terms)
    string(REGEX REPLACE "Copyright \\(c\\)[^\n]*" "Copyright (c) 2010-2014 Emscripten authors" terms "${terms}")
    toplab_add_notice("Emscripten runtime" MIT terms)

    set(exception "Its LLVM exception asks for no notice in compiled programs.\n")
    toplab_add_notice("LLVM libc++" "Apache 2.0 with LLVM exception" exception)
  else()
    toplab_add_notice_file(CLI11 "BSD 3-Clause" "${cli11_SOURCE_DIR}/LICENSE")
  endif()
  file(WRITE "${output}.new" "${notice_list}${notices}")
  file(COPY_FILE "${output}.new" "${output}" ONLY_IF_DIFFERENT)
endfunction()

set(TOPLAB_NOTICES "${PROJECT_BINARY_DIR}/THIRD-PARTY-NOTICES.txt")
toplab_write_notices("${TOPLAB_NOTICES}")
