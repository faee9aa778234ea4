# Takes the place of dependencies.cmake and startup.cmake in a build for WebAssembly. TOOLCHAIN is the folder
# that playground/toolchain/install has filled.

# The pass is a plugin of Clang, so it is compiled for this machine, before anything else. Its name
# changes with its text, and then everything is compiled again.
set(source "${PROJECT_SOURCE_DIR}/playground/toolchain/stack_frames.cpp")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${source}")
file(MD5 "${source}" digest)
set(plugin "${PROJECT_BINARY_DIR}/stack_frames-${digest}.so")
if(NOT EXISTS "${plugin}")
  execute_process(COMMAND "${TOOLCHAIN}/emscripten/bin/clang++" -std=c++17 -fno-exceptions -shared -fPIC -Wall -Wextra
                          -Werror "${source}" -o "${plugin}" COMMAND_ERROR_IS_FATAL ANY)
endif()

# Pointers take 64 bits, as values do, but the module has 32-bit addresses, which every browser runs.
set(machine -sMEMORY64=2 -fwasm-exceptions -mtail-call)
add_compile_options(${machine} "-fpass-plugin=${plugin}" -Wno-unused-command-line-argument)
add_link_options(${machine} -Wno-version-check)
add_compile_definitions(BOOST_NO_CXX98_FUNCTION_BASE)
include_directories(BEFORE playground/wasm)
include_directories(SYSTEM "${TOOLCHAIN}/include")

find_package(BISON 3.8 REQUIRED)
find_package(FLEX 2.6 REQUIRED)

# These libraries are only headers, so the system's own serve. The rest of its headers must stay unseen.
function(borrow_headers target header)
  string(REGEX REPLACE "/.*" "" folder "${header}")
  find_path(${folder}_PARENT ${header} PATHS /usr/include /usr/local/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/include")
  file(CREATE_LINK "${${folder}_PARENT}/${folder}" "${PROJECT_BINARY_DIR}/include/${folder}" SYMBOLIC)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE "${PROJECT_BINARY_DIR}/include")
endfunction()
borrow_headers(Boost::headers boost/version.hpp)
borrow_headers(CLI11::CLI11 CLI/CLI.hpp)
borrow_headers(fmt_headers fmt/core.h)
borrow_headers(nlohmann_json::nlohmann_json nlohmann/json.hpp)

function(built_library target name)
  add_library(${target} INTERFACE)
  target_link_libraries(${target} INTERFACE "${TOOLCHAIN}/lib/lib${name}.a")
endfunction()
built_library(collector gc)
built_library(big_numbers gmp)
built_library(xml pugixml)
built_library(unzip minizip)
built_library(bison_code bison)
built_library(flex_code flex)

# A file of playground/wasm/ takes the place of the one that has the same path in the project.
function(use_webassembly_twins variable)
  set(chosen)
  foreach(source IN LISTS ${variable})
    string(REPLACE "${PROJECT_SOURCE_DIR}/" "${PROJECT_SOURCE_DIR}/playground/wasm/" twin "${source}")
    if(EXISTS "${twin}")
      set(source "${twin}")
    endif()
    list(APPEND chosen "${source}")
  endforeach()
  set(${variable} ${chosen} PARENT_SCOPE)
endfunction()
