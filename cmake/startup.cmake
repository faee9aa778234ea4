# Loading shared libraries is most of a short run. So the programs hold all their libraries where the
# system has those as archives, and then run on any Linux with nothing installed. Elsewhere they
# hold only the C++ library, or none.

include(CheckCXXSourceCompiles)

set(STARTUP_LINK_OPTIONS LINKER:--as-needed)
set(CMAKE_REQUIRED_LINK_OPTIONS -static-libstdc++ -static-libgcc)
check_cxx_source_compiles("int main() { delete new int; }" HAS_STATIC_CXX_LIBRARY)
if(HAS_STATIC_CXX_LIBRARY)
  set(STATIC_CXX_OPTIONS ${CMAKE_REQUIRED_LINK_OPTIONS})
endif()

set(CMAKE_REQUIRED_LINK_OPTIONS -static)
set(CMAKE_REQUIRED_LIBRARIES edit tinfo bsd gc gmp minizip z pugixml)
check_cxx_source_compiles("#include <histedit.h>
  int main() { el_end(el_init(\"\", stdin, stdout, stderr)); history_end(history_init()); }"
  HAS_ALL_ARCHIVES)
unset(CMAKE_REQUIRED_LIBRARIES)
unset(CMAKE_REQUIRED_LINK_OPTIONS)

# Linking them in obliges us to deliver their notices, so it is done only where those are found.
set(LINKED_PACKAGES libbsd-dev libc6-dev libedit-dev libgc-dev libgmp-dev libminizip-dev libncurses-dev zlib1g-dev)
foreach(package IN LISTS LINKED_PACKAGES)
  if(NOT EXISTS /usr/share/doc/${package}/copyright)
    set(HAS_ALL_ARCHIVES OFF)
  endif()
endforeach()

if(HAS_ALL_ARCHIVES)
  set(STATIC_CXX_OPTIONS -static)
endif()
if(NOT INTERPRETAR_SANITIZE AND NOT INTERPRETAR_FUZZ)
  list(APPEND STARTUP_LINK_OPTIONS ${STATIC_CXX_OPTIONS})
endif()
if("-static" IN_LIST STARTUP_LINK_OPTIONS)
  set(EDIT_LIBRARIES edit tinfo bsd)
else()
  set(LINKED_PACKAGES)
  find_library(EDIT_LIBRARY edit REQUIRED)
  set(EDIT_LIBRARIES "${EDIT_LIBRARY}")
endif()
