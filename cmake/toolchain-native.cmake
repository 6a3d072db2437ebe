# Prefers the clang that emsdk-setup.sh installs; any C++20 compiler will do without it.
find_program(TOPLAB_CLANG clang-19)
find_program(TOPLAB_CLANGXX clang++-19)
if(TOPLAB_CLANG AND TOPLAB_CLANGXX AND NOT DEFINED ENV{CXX})
  set(CMAKE_C_COMPILER ${TOPLAB_CLANG})
  set(CMAKE_CXX_COMPILER ${TOPLAB_CLANGXX})
  set(CMAKE_EXE_LINKER_FLAGS_INIT -fuse-ld=lld)
endif()
