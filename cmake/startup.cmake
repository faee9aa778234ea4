# Loading shared libraries is most of a short run, so the C++ library and libedit are linked in where
# the system has them as archives. GMP and the collector stay shared.

include(CheckCXXSourceCompiles)

set(STARTUP_LINK_OPTIONS LINKER:--as-needed)
set(CMAKE_REQUIRED_LINK_OPTIONS -static-libstdc++ -static-libgcc)
check_cxx_source_compiles("int main() { delete new int; }" HAS_STATIC_CXX_LIBRARY)
if(HAS_STATIC_CXX_LIBRARY)
  set(STATIC_CXX_OPTIONS ${CMAKE_REQUIRED_LINK_OPTIONS})
endif()
if(NOT INTERPRETAR_SANITIZE AND NOT INTERPRETAR_FUZZ)
  list(APPEND STARTUP_LINK_OPTIONS ${STATIC_CXX_OPTIONS})
endif()
unset(CMAKE_REQUIRED_LINK_OPTIONS)

set(EDIT_LIBRARIES -l:libedit.a -l:libtinfo.a -l:libbsd.a)
set(CMAKE_REQUIRED_LIBRARIES ${EDIT_LIBRARIES})
check_cxx_source_compiles("#include <histedit.h>
  int main() { el_end(el_init(\"\", stdin, stdout, stderr)); history_end(history_init()); }"
  HAS_STATIC_LIBEDIT)
unset(CMAKE_REQUIRED_LIBRARIES)
# Linking them in obliges us to deliver their notices, so it is done only where those are found.
set(LINKED_PACKAGES libedit-dev libbsd-dev libncurses-dev)
foreach(package IN LISTS LINKED_PACKAGES)
  if(NOT EXISTS /usr/share/doc/${package}/copyright)
    set(HAS_STATIC_LIBEDIT OFF)
  endif()
endforeach()
if(NOT HAS_STATIC_LIBEDIT)
  set(LINKED_PACKAGES)
  find_library(EDIT_LIBRARY edit REQUIRED)
  set(EDIT_LIBRARIES "${EDIT_LIBRARY}")
endif()
