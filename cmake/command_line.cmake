ponens_library(ponens_reports frontends/reports frontends/traces)
target_link_libraries(ponens_reports PRIVATE
  ponens_api fmt::fmt nlohmann_json::nlohmann_json PkgConfig::utf8proc)
include(cmake/trace_page.cmake)

# Each file commands/NAME.cpp defines NAME_command(), and all_commands() calls them all.
file(GLOB command_files CONFIGURE_DEPENDS frontends/cli/commands/*.cpp)
foreach(file IN LISTS command_files)
  cmake_path(GET file STEM name)
  string(APPEND command_declarations "std::unique_ptr<Command> ${name}_command();\n")
  string(APPEND command_additions "  commands.push_back(${name}_command());\n")
endforeach()
configure_file(frontends/cli/all_commands.cpp.in all_commands.cpp @ONLY)

add_executable(ponens ${PROJECT_BINARY_DIR}/all_commands.cpp)
ponens_unit(ponens frontends/cli frontends/cli/process frontends/cli/options frontends/cli/repl
  frontends/cli/commands)
target_link_libraries(ponens PRIVATE ponens_api ponens_reports CLI11::CLI11 fmt::fmt TBB::tbb
  ${edit_library})
target_include_directories(ponens SYSTEM PRIVATE ${edit_headers})
# Every shared library that is loaded adds to the start-up time.
target_link_options(ponens PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed>)
target_compile_definitions(ponens PRIVATE PONENS_VERSION="${PROJECT_VERSION}")
# CLI11 is slow to optimize, and runs once.
set_source_files_properties(frontends/cli/command_line.cpp PROPERTIES
  COMPILE_OPTIONS ${ponens_optimize_less})
