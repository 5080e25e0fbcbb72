# How the source is compiled: the language, the warnings, and what keeps the first build short.
set(oldest_GNU 11)
set(oldest_Clang 16)
set(oldest_AppleClang 16)
if(CMAKE_CXX_COMPILER_VERSION VERSION_LESS "${oldest_${CMAKE_CXX_COMPILER_ID}}")
  message(FATAL_ERROR "${CMAKE_CXX_COMPILER} is version ${CMAKE_CXX_COMPILER_VERSION}, and ponens "
    "needs GCC ${oldest_GNU}, Clang ${oldest_Clang} or Xcode ${oldest_AppleClang}, or later. "
    "Name a newer compiler in CXX, or use environment.yml with conda.")
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The same objects go into the program and into a shared module, and all share one header.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_COMPILE_OPTIONS_PIE ${CMAKE_CXX_COMPILE_OPTIONS_PIC})
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC takes the unused part of abseil's inlined vectors for uninitialized values, and warns of
  # bounds after merging the code of two that differ in size. It takes a file that is compiled with
  # others for a header. On ARM it notes changes that it made to its ABI long ago.
  add_compile_options(-Wno-maybe-uninitialized -Wno-array-bounds -Wno-subobject-linkage -Wno-psabi)
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # It guesses that any function that takes a temporary and gives a reference gives one into it.
    add_compile_options(-Wno-dangling-reference)
    # -O2 implies these. Named, they let a file that is optimized less use the compiled headers.
    if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
      add_compile_options(-mvzeroupper -munroll-only-small-loops)
    endif()
  endif()
  # Marking the end of each object's life costs a tenth of the compile time, and gains nothing here.
  add_compile_options(-fstack-reuse=none -fno-lifetime-dse)
endif()

# What is installed must still find libraries that are not the system's, such as conda's.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

if(SKBUILD AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${PROJECT_SOURCE_DIR}/cmake/compile.sh)
endif()

# Most of a file's compile time would go to the libraries' headers and templates. So those headers
# are compiled once, and the files of a few related folders are compiled as one unit. Without this
# option each file stands alone, which shows the includes that it lacks.
option(CMAKE_UNITY_BUILD "Compile the files of related folders as one" ON)
# In a unit Clang would take one file's private names to be shadowed in the next. And it would
# refuse compiled headers from ccache for their dates.
if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  add_compile_options(-Wno-shadow "SHELL:-Xclang -fno-pch-timestamp")
endif()

# For code whose speed does not matter. Clang refuses compiled headers of another level.
set(ponens_optimize_less $<$<CXX_COMPILER_ID:GNU>:-O1>)

# For code that spends its time in calls and containers, and not in loops of its own. GCC still
# inlines as under -O2, but leaves out the passes that take a quarter of its time and gain little.
function(ponens_optimize_lightly target)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_compile_options(${target} PRIVATE -fno-ipa-modref -fno-ipa-icf -fno-ipa-sra
      -fno-partial-inlining -fno-tree-vrp -fno-thread-jumps -fno-schedule-insns2 -fno-gcse
      -fno-expensive-optimizations -fno-tree-pta -fno-devirtualize-speculatively
      -fno-reorder-blocks-and-partition)
  endif()
endfunction()

# Adds every source file in the given folders to a target, as one unit.
function(ponens_unit target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  string(REPLACE / _ unit ${ARGV1})
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
    target_sources(${target} PRIVATE ${sources})
  endforeach()
  if(TARGET ponens_headers)
    target_precompile_headers(${target} REUSE_FROM ponens_headers)
  endif()
endfunction()

# Compiles libraries.h for all later targets, each of which must link this library.
function(ponens_share_headers library)
  if(CMAKE_UNITY_BUILD)
    file(CONFIGURE OUTPUT generated/empty.cpp CONTENT "")
    add_library(ponens_headers OBJECT ${PROJECT_BINARY_DIR}/generated/empty.cpp)
    target_link_libraries(ponens_headers PRIVATE ${library})
    target_precompile_headers(ponens_headers PRIVATE ${PROJECT_SOURCE_DIR}/cmake/libraries.h)
  endif()
endfunction()

function(ponens_library name)
  add_library(${name} STATIC)
  ponens_unit(${name} ${ARGN})
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
endfunction()
