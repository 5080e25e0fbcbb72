# The Python package. It can be imported from python/ in the build folder, and the install component
# "python" is what a wheel holds.
set(package ${PROJECT_BINARY_DIR}/python/ponens)

Python3_add_library(ponens_python MODULE WITH_SOABI frontends/python/module.cpp)
set_target_properties(ponens_python PROPERTIES OUTPUT_NAME _core
  LIBRARY_OUTPUT_DIRECTORY ${package})
target_compile_definitions(ponens_python PRIVATE PONENS_VERSION="${PROJECT_VERSION}")
target_compile_options(ponens_python PRIVATE -O1)  # pybind11 is slow to optimize.
target_link_libraries(ponens_python PRIVATE ponens_api ponens_reports pybind11::headers TBB::tbb)
target_link_options(ponens_python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed>)

file(GLOB python_files CONFIGURE_DEPENDS frontends/python/ponens/*.py frontends/python/ponens/*.pyi
  frontends/python/ponens/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(file IN LISTS python_files)
  cmake_path(GET file FILENAME name)
  file(CREATE_LINK ${file} ${package}/${name} SYMBOLIC)
endforeach()

if(NOT SKBUILD)
  set(SKBUILD_SCRIPTS_DIR bin)
endif()
install(FILES ${python_files} DESTINATION ponens COMPONENT python EXCLUDE_FROM_ALL)
install(TARGETS ponens_python DESTINATION ponens COMPONENT python EXCLUDE_FROM_ALL)
set(command $<TARGET_FILE:ponens>)
if(APPLE AND SKBUILD)
  install(PROGRAMS ${command} DESTINATION ponens RENAME program COMPONENT python EXCLUDE_FROM_ALL)
  set(command frontends/python/command.py)
endif()
install(PROGRAMS ${command} DESTINATION ${SKBUILD_SCRIPTS_DIR} RENAME ponens COMPONENT python
  EXCLUDE_FROM_ALL)
