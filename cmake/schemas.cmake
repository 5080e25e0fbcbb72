# Embeds each schemas/NAME.schema in the build, as an entry {"NAME", "text"} of schemas.inc.
file(GLOB schema_files CONFIGURE_DEPENDS schemas/*.schema)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${schema_files})
foreach(file IN LISTS schema_files)
  cmake_path(GET file STEM name)
  file(READ ${file} text)
  string(APPEND schema_entries "{\"${name}\", R\"schema(${text})schema\"},\n")
endforeach()
file(CONFIGURE OUTPUT generated/schemas.inc CONTENT "@schema_entries@" @ONLY)
