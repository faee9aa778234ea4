# The four WebAssembly modules. bundle/ puts them into the page and the package.

# module(NAME ENVIRONMENTS SOURCES... [USES library...] [OPTIONS option...])
function(module name environments)
  cmake_parse_arguments(PARSE_ARGV 2 its "" "" "USES;OPTIONS")
  file(GLOB sources CONFIGURE_DEPENDS ${its_UNPARSED_ARGUMENTS})
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE ${its_USES})
  # From -O2 on, Binaryen optimises the module, and then programs run a third slower.
  target_link_options(${name} PRIVATE -O1 -sENVIRONMENT=${environments} -sMODULARIZE -sWASM_ASYNC_COMPILATION=0
    -sINVOKE_RUN=0 -sDYNAMIC_EXECUTION=0 -sAUTO_NATIVE_LIBRARIES=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB
    -sSTACK_SIZE=1MB -sINITIAL_MEMORY=8MB "--pre-js=${CMAKE_CURRENT_SOURCE_DIR}/host/prelude.js" ${its_OPTIONS})
endfunction()

# Its functions come from host/instance.ts, which Emscripten does not know of.
set(hosted -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0)

module(page_engine worker,node client/*.cpp host/*.cpp USES every_language
       OPTIONS ${hosted} -sFILESYSTEM=0 -sEXPORTED_RUNTIME_METHODS=callMain,stackSave,stackRestore)
module(commands node commands/*.cpp host/*.cpp USES every_language cli_interpreter cli_learner
       OPTIONS ${hosted} -sNODERAWFS
               -sEXPORTED_RUNTIME_METHODS=callMain,stackSave,stackRestore,FS,ENV)

# Bison and Flex stay programs of their own, as they are on any system.
foreach(tool IN ITEMS bison flex)
  module(${tool} worker,node tools/*.cpp USES ${tool}_code
         OPTIONS -sEXIT_RUNTIME -sIMPORTED_MEMORY -sEXPORTED_RUNTIME_METHODS=callMain,FS,ENV)
endforeach()

add_custom_target(modules DEPENDS page_engine commands bison flex)
