toplab_fetch(cli11)
toplab_third_party(toplab_cli11 INCLUDE ${cli11_SOURCE_DIR}/include)
include(cmake/notices.cmake)

# CLI11 is slow to compile, so the one file that includes it is kept out of the batches.
toplab_layer(cli USES jobs LIBRARIES toplab_cli11 OPTIMISE -O1 APART cli/command_line.cpp)
target_compile_definitions(toplab_cli PRIVATE TOPLAB_VERSION="${PROJECT_VERSION}")

add_executable(toplab src/main.cpp)
target_link_libraries(toplab PRIVATE toplab_cli)
