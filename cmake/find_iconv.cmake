# iconv is part of the C library on Linux, and a library of its own on a Mac. Where there are both, as
# under conda, the header that the compiler sees is the second one's.
find_library(ponens_iconv_library iconv)
if(ponens_iconv_library)
  set(Iconv_IS_BUILT_IN FALSE)
endif()
find_package(Iconv QUIET)
