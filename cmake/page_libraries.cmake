# SDL2, Dear ImGui and the font. SDL's own CMake files take minutes to configure under
# Emscripten, and its sources already hold the configuration for it.
toplab_fetch(sdl2)
set(sdl_patterns . atomic cpuinfo events file joystick joystick/dummy joystick/emscripten locale locale/emscripten
                 loadso/dlopen render stdlib thread thread/generic timer timer/unix video
                 video/dummy video/emscripten video/yuv2rgb)
list(TRANSFORM sdl_patterns REPLACE ".+" "${sdl2_SOURCE_DIR}/src/\\0/*.c")
file(GLOB sdl_sources ${sdl_patterns})
toplab_third_party(toplab_sdl2 INCLUDE ${sdl2_SOURCE_DIR}/include SOURCES ${sdl_sources})
target_compile_definitions(toplab_sdl2 PRIVATE SDL_LEAN_AND_MEAN=1 SDL_RENDER_DISABLED=1
                           SDL_AUDIO_DISABLED=1 SDL_JOYSTICK_DISABLED=1 SDL_SENSOR_DISABLED=1)
target_compile_options(toplab_sdl2 PRIVATE -Os)

toplab_fetch(imgui)
set(imgui_sources imgui imgui_draw imgui_tables imgui_widgets backends/imgui_impl_sdl2
                  backends/imgui_impl_opengl3)
list(TRANSFORM imgui_sources REPLACE ".+" "${imgui_SOURCE_DIR}/\\0.cpp")
toplab_third_party(toplab_imgui INCLUDE ${imgui_SOURCE_DIR} ${imgui_SOURCE_DIR}/backends
                   SOURCES ${imgui_sources})
target_link_libraries(toplab_imgui PUBLIC toplab_sdl2)
target_compile_options(toplab_imgui PRIVATE -Os)
# See src/render/state_to_restore.cpp.
set_source_files_properties(${imgui_SOURCE_DIR}/backends/imgui_impl_opengl3.cpp PROPERTIES
                            COMPILE_DEFINITIONS glGetIntegerv=toplabStateToRestore)
# 32-bit indices, or large charts would be cut off.
target_compile_definitions(toplab_imgui PUBLIC ImDrawIdx=unsigned IMGUI_IMPL_OPENGL_ES3
                           IMGUI_DEFINE_MATH_OPERATORS= IMGUI_DISABLE_DEBUG_TOOLS
                           IMGUI_DISABLE_DEFAULT_FONT IMGUI_DISABLE_FILE_FUNCTIONS
                           IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_USE_WCHAR32
                           IMGUI_DISABLE_DEFAULT_SHELL_FUNCTIONS)

toplab_read_version(inter)
set(TOPLAB_FONT_DIR "${TOPLAB_CACHE_DIR}/fonts-1-${inter_FOLDER}")
