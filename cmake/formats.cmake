# From bytes to text, and from text to grammars.
ponens_library(ponens_formats frontends/grammar frontends/text frontends/values)
ponens_unit(ponens_formats frontends/formats)
target_link_libraries(ponens_formats PUBLIC ponens_base
  PRIVATE PkgConfig::utf8proc ZLIB::ZLIB Iconv::Iconv)
