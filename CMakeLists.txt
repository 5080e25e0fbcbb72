cmake_minimum_required(VERSION 3.22)
project(ponens VERSION 0.1.0 LANGUAGES CXX)

option(PONENS_TESTS "Build the tests" OFF)
option(PONENS_PYTHON "Build the Python package" OFF)

include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)

ponens_library(ponens_base semirings engine/base)
target_link_libraries(ponens_base PUBLIC
  absl::flat_hash_map absl::flat_hash_set absl::inlined_vector absl::strings fmt::fmt
  PkgConfig::gmpxx)
# Fusing a product with a sum, as GCC does on ARM, would give other last digits there.
target_compile_options(ponens_base PRIVATE -ffp-contract=off)
ponens_share_headers(ponens_base)

ponens_library(ponens_engine engine/terms engine/graphs engine/language engine/forest engine/agenda)
ponens_unit(ponens_engine engine/tables engine/cells engine/proofs engine/deduction)
target_link_libraries(ponens_engine PUBLIC ponens_base PRIVATE TBB::tbb)
target_include_directories(ponens_engine SYSTEM PRIVATE ${highway_headers})
# Highway includes this file in itself.
set_source_files_properties(engine/cells/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
include(cmake/semirings.cmake)

include(cmake/formats.cmake)
include(cmake/schemas.cmake)
ponens_library(ponens_transforms frontends/transforms frontends/synchronous frontends/treebanks)
target_link_libraries(ponens_transforms PUBLIC ponens_engine ponens_formats)

ponens_library(ponens_api frontends/parsing frontends/translation frontends/schemas frontends/facts
  frontends/products frontends/training)
ponens_unit(ponens_api frontends/inspection frontends/notation frontends/checks
  frontends/verification frontends/explanations)
ponens_unit(ponens_api frontends/api frontends/api/internal)
target_include_directories(ponens_api PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_link_libraries(ponens_api PUBLIC ponens_engine ponens_formats ponens_transforms)
target_link_libraries(ponens_api PRIVATE TBB::tbb)

include(cmake/command_line.cmake)
foreach(target ponens_formats ponens_transforms ponens_api ponens_reports ponens)
  ponens_optimize_lightly(${target})
endforeach()

if(NOT SKBUILD)
  include(cmake/public_headers.cmake)
  include(cmake/install.cmake)
endif()
if(PONENS_PYTHON)
  include(cmake/python.cmake)
endif()

if(PONENS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
