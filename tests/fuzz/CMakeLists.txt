add_executable(fuzz_replay replay.cpp readers.cpp)
target_compile_options(fuzz_replay PRIVATE -O0)
target_link_libraries(fuzz_replay PRIVATE ponens_reports ponens_engine ponens_formats)
file(GLOB inputs CONFIGURE_DEPENDS inputs/*)
add_test(NAME fuzz_replay COMMAND fuzz_replay ${inputs})

# Only ./run builds it. Of the engine it takes just the language, which saves most of the compiling.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer.cpp readers.cpp ../../frontends/reports/brackets.cpp)
foreach(folder language terms graphs)
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/engine/${folder}/*.cpp)
  target_sources(fuzzer PRIVATE ${sources})
endforeach()
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
target_link_libraries(fuzzer PRIVATE ponens_formats)
