# Builds dist/index.html: one file that holds the WebAssembly modules, their glue and the styles.
# dist/hosted is the same page as separate files.
include(cmake/page_libraries.cmake)
include(cmake/notices.cmake)
find_program(TOPLAB_PYTHON python3 REQUIRED)
find_program(TOPLAB_ESBUILD esbuild REQUIRED)
if(NOT TOPLAB_QUICK)
  find_program(TOPLAB_ZOPFLI zopfli REQUIRED)
  set(packer "${TOPLAB_ZOPFLI}")
endif()

toplab_layer(render USES chart)
# These pass over every point in every frame.
set(per_point ui/map/map_frame.cpp ui/map/map_labels.cpp ui/map/map_shapes.cpp)
toplab_layer(ui USES app render LIBRARIES toplab_imgui OPTIMISE -Oz APART ${per_point})
if(NOT TOPLAB_QUICK)
  list(TRANSFORM per_point PREPEND src/)
  set_source_files_properties(${per_point} PROPERTIES COMPILE_OPTIONS -O2)
endif()
target_compile_definitions(toplab_ui PRIVATE TOPLAB_VERSION="${PROJECT_VERSION}")
toplab_layer(platform USES ui OPTIMISE -Os)

# The names of types would add to the page's weight, and only the bridge to JavaScript needs them.
if(NOT TOPLAB_QUICK) # Its precompiled header has them.
  foreach(layer chart io jobs app ui)
    target_compile_options(toplab_${layer} PRIVATE -fno-rtti)
  endforeach()
endif()
foreach(library pugixml qrcodegen cgif)
  target_compile_options(toplab_${library} PRIVATE -Os)
endforeach()

# Compiles files into toplab_render, as the list that `function` returns.
function(toplab_embed function)
  set(source "${PROJECT_BINARY_DIR}/${function}.cpp")
  set(script "${PROJECT_SOURCE_DIR}/scripts/embed.py")
  add_custom_command(OUTPUT "${source}" DEPENDS ${ARGN} "${script}" VERBATIM
                     COMMAND ${TOPLAB_PYTHON} "${script}" "${source}" ${function} ${ARGN})
  target_sources(toplab_render PRIVATE "${source}")
endfunction()

file(GLOB assets CONFIGURE_DEPENDS shaders/* "${TOPLAB_FONT_DIR}/*.otf")
toplab_embed(embeddedAssets ${assets} "${TOPLAB_NOTICES}")

set(instances "")
if(TOPLAB_EMBED_DIR)
  file(REAL_PATH "${TOPLAB_EMBED_DIR}" folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
  file(GLOB instances LIST_DIRECTORIES false CONFIGURE_DEPENDS "${folder}/[!.]*")
  if(NOT instances)
    message(FATAL_ERROR "TOPLAB_EMBED_DIR names ${folder}, which holds no files")
  endif()
endif()
toplab_embed(embeddedInstances ${instances})

# toplab_module(TARGET SOURCE FACTORY): a WebAssembly module, which the function FACTORY starts.
function(toplab_module target source factory)
  add_executable(${target} ${source})
  toplab_own_code(${target})
  target_link_libraries(${target} PRIVATE embind)
  target_link_options(${target} PRIVATE --no-entry -sMODULARIZE -sEXPORT_NAME=${factory}
                      -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sWASM_BIGINT
                      -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=1MB -sASSERTIONS=0
                      $<$<BOOL:${TOPLAB_QUICK}>:-O0>)
endfunction()

toplab_module(engine src/page_exports.cpp createEngine)
target_link_libraries(engine PRIVATE toplab_platform)
# The page uses no extension of WebGL, and turning them all on would slow its start.
target_link_options(engine PRIVATE -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
                    -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0)

# See src/platform/quick_strtod.cpp.
target_link_options(engine PRIVATE -Wl,--wrap=strtod)

# Functions are compiled when they are first called. Those that had swallowed all their helpers would
# slow the start, and pack worse.
if(NOT TOPLAB_QUICK)
  target_link_options(engine PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40)
endif()

# The LP solver is large and seldom needed, so the page unpacks it only then.
toplab_module(bounds src/bounds_exports.cpp createBounds)
target_link_libraries(bounds PRIVATE toplab_jobs)

file(GLOB_RECURSE web_files CONFIGURE_DEPENDS web/*)
set(page "${PROJECT_SOURCE_DIR}/dist/index.html")
add_custom_command(OUTPUT "${page}" "${PROJECT_SOURCE_DIR}/dist/hosted/index.html"
                   DEPENDS engine bounds ${web_files} scripts/bundle.py VERBATIM
                   COMMAND ${TOPLAB_PYTHON} "${PROJECT_SOURCE_DIR}/scripts/bundle.py"
                           ${TOPLAB_ESBUILD} "${PROJECT_SOURCE_DIR}/web" $<TARGET_FILE:engine>
                           $<TARGET_FILE:bounds> "${page}" ${packer})
add_custom_target(page ALL DEPENDS "${page}")
