# Where emsdk-setup.sh keeps its downloads.
if(NOT "$ENV{XDG_CACHE_HOME}" STREQUAL "")
  set(TOPLAB_CACHE_DIR "$ENV{XDG_CACHE_HOME}/toplab")
else()
  set(TOPLAB_CACHE_DIR "$ENV{HOME}/.cache/toplab")
endif()
