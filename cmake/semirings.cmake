# The semirings that --semiring takes. Each is a struct in the header of its name, in lower case.
set(semirings Viterbi Inside Count Boolean Exact Tropical Entropy)

foreach(semiring IN LISTS semirings)
  string(TOLOWER ${semiring} header)
  string(APPEND semiring_includes "#include \"semirings/${header}.h\"\n")
  string(APPEND semiring_visits "  visit.template operator()<${semiring}>();\n")
  configure_file(engine/deduction/builtin_evaluator.cpp.in generated/${header}_evaluator.cpp @ONLY)
  target_sources(ponens_engine PRIVATE ${PROJECT_BINARY_DIR}/generated/${header}_evaluator.cpp)
endforeach()
configure_file(semirings/all.h.in generated/semirings/all.h @ONLY)
set_source_files_properties(engine/deduction/evaluator.cpp PROPERTIES
  INCLUDE_DIRECTORIES ${PROJECT_BINARY_DIR}/generated)
