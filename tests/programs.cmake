# The tests of the built program. Each is made of every *_test.py in a folder.
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

set(program $<TARGET_FILE:ponens>)
set(wrapped "")
if(CMAKE_CROSSCOMPILING_EMULATOR)
  list(JOIN CMAKE_CROSSCOMPILING_EMULATOR " " emulator)
  file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/emulated/ponens
    CONTENT "#!/bin/sh\nexec ${emulator} '${program}' \"$@\"\n"
    FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  set(program ${PROJECT_BINARY_DIR}/emulated/ponens)
  set(wrapped PONENS_WRAPPED=1)
endif()

function(ponens_program_test name folder)
  add_test(NAME ${name} COMMAND ${Python3_EXECUTABLE} -B -m unittest discover --verbose
    --pattern *_test.py WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "PONENS=${program};PONENS_PROCESSOR=${CMAKE_SYSTEM_PROCESSOR};${wrapped}")
endfunction()

ponens_program_test(command_line frontends/cli)
ponens_program_test(trace_page frontends/traces)
ponens_program_test(docs docs)
ponens_program_test(releases releases)
ponens_program_test(install install)
ponens_program_test(benchmark benchmarks)

if(PONENS_PYTHON)
  ponens_program_test(python frontends/python)
  set_property(TEST python APPEND PROPERTY ENVIRONMENT
    PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endif()
