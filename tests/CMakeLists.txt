add_library(ponens_test_main OBJECT main.cpp)
target_link_libraries(ponens_test_main PUBLIC doctest::doctest)
# Under Clang 22, doctest would name tests by their lines, which clash within a unit.
target_compile_definitions(ponens_test_main PUBLIC DOCTEST_COUNTER=__COUNTER__)

# A test program of every source file in the given folders, which tests `library`.
function(ponens_test library)
  add_executable(${library}_test)
  foreach(folder IN LISTS ARGN)
    ponens_unit(${library}_test ${folder})
  endforeach()
  target_compile_options(${library}_test PRIVATE ${ponens_optimize_less})
  target_link_libraries(${library}_test PRIVATE ${library} ponens_base ponens_test_main)
  add_test(NAME ${library} COMMAND ${library}_test)
endfunction()

ponens_test(ponens_base semirings engine/base)
target_include_directories(ponens_base_test PRIVATE ${PROJECT_BINARY_DIR}/generated)
# The example's semiring names the contract as it is installed.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/ponens/semiring.h
  CONTENT "#include \"semirings/semiring.h\"\n")
ponens_test(ponens_formats frontends/text frontends/formats frontends/grammar)
ponens_test(ponens_transforms frontends/transforms frontends/treebanks)
target_link_libraries(ponens_transforms_test PRIVATE ponens_api ponens_reports)
ponens_test(ponens_reports frontends/reports)
ponens_test(ponens_api support engine/language engine/agenda engine/forest engine/tables
  engine/cells engine/proofs engine/deduction frontends/parsing frontends/training
  frontends/facts frontends/products frontends/synchronous frontends/translation frontends/api
  schemas)
target_link_libraries(ponens_api_test PRIVATE ponens_reports)
# For ThreadSanitizer, under which the rest would take too long.
add_test(NAME threads COMMAND ponens_api_test --test-case=*thread*)

# For the linter. The test `install` builds these as the outside project that they are.
add_library(ponens_examples OBJECT EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/cpp/longest.cpp
  ${PROJECT_SOURCE_DIR}/examples/cpp/best_tree.cpp)
set_target_properties(ponens_examples PROPERTIES UNITY_BUILD OFF)
target_link_libraries(ponens_examples PRIVATE ponens::ponens)

add_subdirectory(fuzz)
include(programs.cmake)
