# The compiler and the libraries from conda-forge, for a machine on which one is not root.
# ./run uses this file by itself. For `pip install .`, first run
#   conda env create --file environment.yml && conda activate ponens
name: ponens
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cxx-compiler
  - cmake>=3.22
  - ninja
  - pkg-config
  - libabseil
  - tbb-devel>=2021
  - libhwy
  - gmp
  - cli11>=2.1
  - fmt>=8
  - nlohmann_json>=3.10
  - zlib
  - libutf8proc
  - libedit
  - libiconv
  - python>=3.10,<3.15
  - pip
  - doctest
