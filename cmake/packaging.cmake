# What `make install` and `make package` deliver.

install(TARGETS ${PROGRAMS} DESTINATION bin)
install(DIRECTORY examples packaging/gradescope packaging/github-classroom DESTINATION share/interpretar
        USE_SOURCE_PERMISSIONS)
install(DIRECTORY docs DESTINATION share/doc/interpretar)
install(FILES README.md DESTINATION share/doc/interpretar)
install(FILES LICENSE DESTINATION share/doc/interpretar RENAME copyright)
install(FILES packaging/interpretar.1 DESTINATION share/man/man1)

file(WRITE "${GENERATED_DIR}/alias.1" ".so man1/interpretar.1\n")
foreach(program IN LISTS PROGRAMS)
  install(FILES "${GENERATED_DIR}/alias.1" DESTINATION share/man/man1 RENAME ${program}.1)
  install(FILES packaging/completion.bash DESTINATION share/bash-completion/completions
          RENAME ${program})
endforeach()

# The libraries that the programs contain ask that their notices go with them.
install(DIRECTORY packaging/licenses DESTINATION share/doc/interpretar)
foreach(package IN LISTS LINKED_PACKAGES)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION share/doc/interpretar/licenses
          RENAME ${package})
endforeach()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Interpretar authors")
set(CPACK_PACKAGE_DESCRIPTION "MeLón, a typed lambda calculus, a first-order language, FLANG, FR and
#lang pl, with views of their parsers, type checkers and evaluators.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION interpreters)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "bison (>= 2:3.8), flex (>= 2.6)")  # for interpretar_grammar
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
