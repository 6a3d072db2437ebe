# What `make package` puts into the web archive and the native one.
install(FILES LICENSE "${TOPLAB_NOTICES}" DESTINATION .)

if(EMSCRIPTEN)
  install(FILES dist/index.html DESTINATION .)
  install(DIRECTORY dist/hosted DESTINATION .)
  set(CPACK_GENERATOR ZIP)
  set(CPACK_PACKAGE_FILE_NAME toplab-${PROJECT_VERSION}-web)
else()
  get_target_property(layers toplab_jobs TOPLAB_LAYERS)
  list(REMOVE_DUPLICATES layers)
  foreach(layer IN LISTS layers)
    install(TARGETS toplab_${layer} EXPORT toplab)
    install(DIRECTORY src/${layer} DESTINATION include/toplab FILES_MATCHING PATTERN *.hpp)
  endforeach()
  install(FILES src/toplab.hpp DESTINATION include/toplab)
  install(DIRECTORY ${fmt_SOURCE_DIR}/include/ ${json_SOURCE_DIR}/include/
          DESTINATION include/toplab/third_party)
  install(TARGETS toplab_fmt toplab_json toplab_fast_float toplab_zlib toplab_pugixml toplab_simplex
          EXPORT toplab INCLUDES DESTINATION include/toplab/third_party)
  install(TARGETS toplab_library EXPORT toplab INCLUDES DESTINATION include/toplab)
  install(TARGETS toplab)
  install(DIRECTORY docs DESTINATION .)
  install(EXPORT toplab NAMESPACE toplab:: FILE toplab-targets.cmake DESTINATION lib/cmake/toplab)

  include(CMakePackageConfigHelpers)
  write_basic_package_version_file(toplab-config-version.cmake COMPATIBILITY SameMajorVersion)
  install(FILES cmake/toplab-config.cmake "${PROJECT_BINARY_DIR}/toplab-config-version.cmake"
          DESTINATION lib/cmake/toplab)

  string(TOLOWER ${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR} platform)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_FILE_NAME toplab-${PROJECT_VERSION}-${platform})
endif()

set(CPACK_OUTPUT_FILE_PREFIX "${PROJECT_SOURCE_DIR}/dist")
include(CPack)
