# Finds the tools and libraries, and says so in a sentence if one is too old.

function(require_version name found oldest)
  # Some packages do not state their version.
  if(found MATCHES "[0-9]" AND found VERSION_LESS oldest)
    message(FATAL_ERROR "Interpretar needs ${name} ${oldest} or newer, but this system has ${found}.")
  endif()
endfunction()

# For a library that has no CMake package: the target NAME, from its header and its file.
function(find_plain_library name header)
  find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(${name}_LIBRARY NAMES ${ARGN} REQUIRED)
  add_library(${name} INTERFACE)
  target_include_directories(${name} SYSTEM INTERFACE "${${name}_INCLUDE_DIR}")
  # By its name, so that a static program gets the archive. See startup.cmake.
  get_filename_component(folder "${${name}_LIBRARY}" DIRECTORY)
  list(GET ARGN 0 first)
  target_link_directories(${name} INTERFACE "${folder}")
  if(first MATCHES "\\.a$")
    target_link_libraries(${name} INTERFACE "${${name}_LIBRARY}")
  else()
    target_link_libraries(${name} INTERFACE -l${first})
  endif()
endfunction()

# Sets RESULT to the numbers that the header defines for the given macros, joined by dots.
function(read_version result header)
  set(numbers)
  foreach(macro IN LISTS ARGN)
    file(STRINGS "${header}" line LIMIT_COUNT 1 REGEX "^#define[ \t]+${macro}[ \t]")
    string(REGEX MATCH "[0-9]+" number "${line}")
    list(APPEND numbers "${number}")
  endforeach()
  list(JOIN numbers . version)
  set(${result} "${version}" PARENT_SCOPE)
endfunction()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  require_version(GCC "${CMAKE_CXX_COMPILER_VERSION}" 11)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  require_version(Clang "${CMAKE_CXX_COMPILER_VERSION}" 14)
endif()

find_package(BISON REQUIRED)
require_version(Bison "${BISON_VERSION}" 3.8)
find_package(FLEX REQUIRED)
require_version(Flex "${FLEX_VERSION}" 2.6)
find_package(Boost REQUIRED CONFIG)
require_version(Boost "${Boost_VERSION}" 1.71)
find_package(CLI11 REQUIRED)
require_version(CLI11 "${CLI11_VERSION}" 2.1)
find_package(fmt REQUIRED)
require_version(fmt "${fmt_VERSION}" 8.1)
# support/format.cpp compiles it, so its library is not needed.
add_library(fmt_headers INTERFACE)
target_include_directories(fmt_headers SYSTEM INTERFACE $<TARGET_PROPERTY:fmt::fmt,INTERFACE_INCLUDE_DIRECTORIES>)
find_package(nlohmann_json REQUIRED)
require_version(nlohmann-json "${nlohmann_json_VERSION}" 3.10)

find_plain_library(collector gc/gc.h gc)
read_version(version "${collector_INCLUDE_DIR}/gc/gc_version.h" GC_TMP_VERSION_MAJOR GC_TMP_VERSION_MINOR)
require_version("the Boehm collector (libgc)" "${version}" 8.0)

find_plain_library(big_numbers gmp.h gmp)
read_version(version "${big_numbers_INCLUDE_DIR}/gmp.h" __GNU_MP_VERSION __GNU_MP_VERSION_MINOR)
require_version(GMP "${version}" 6.2)

# The archive comes first, as the shared library would bring in the shared C++ library: see startup.cmake.
find_plain_library(xml pugixml.hpp libpugixml.a pugixml)

find_plain_library(inflate zlib.h z)
find_plain_library(unzip minizip/unzip.h minizip)
target_link_libraries(unzip INTERFACE inflate)
