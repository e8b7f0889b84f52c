# The outside libraries of twinparse's optional parts. The build and the installed package both
# read this file, so they give the same targets. Nothing here is required.

find_package(fmt QUIET)
find_package(pugixml QUIET)

# GMP has no CMake package, and users should not need pkg-config for it.
function(_twinparse_import_library name)
  find_library(TWINPARSE_${name}_LIBRARY ${name})
  find_path(TWINPARSE_${name}_INCLUDE_DIR ${name}.h)
  mark_as_advanced(TWINPARSE_${name}_LIBRARY TWINPARSE_${name}_INCLUDE_DIR)
  if(TWINPARSE_${name}_LIBRARY AND TWINPARSE_${name}_INCLUDE_DIR AND NOT TARGET twinparse::${name})
    add_library(twinparse::${name} UNKNOWN IMPORTED)
    set_target_properties(twinparse::${name} PROPERTIES
      IMPORTED_LOCATION "${TWINPARSE_${name}_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${TWINPARSE_${name}_INCLUDE_DIR}"
      INTERFACE_LINK_LIBRARIES "${ARGN}")
  endif()
endfunction()

_twinparse_import_library(gmp)
_twinparse_import_library(gmpxx twinparse::gmp)

# Sets `result` to the libraries that a part lacks, in words, or to nothing.
function(_twinparse_lacking part result)
  set(twinparse "")
  set(semantics fmt::fmt twinparse::gmp)
  set(workbench ${semantics} twinparse::gmpxx pugixml::pugixml)
  set(twin ${workbench})
  set(crosscheck ${workbench})
  set(cli ${workbench} CLI11::CLI11 PkgConfig::EDIT)

  set(fmt::fmt "fmt (libfmt-dev)")
  set(twinparse::gmp "GMP (libgmp-dev)")
  set(twinparse::gmpxx "GMP (libgmp-dev)")
  set(pugixml::pugixml "pugixml (libpugixml-dev)")
  set(CLI11::CLI11 "CLI11 (libcli11-dev)")
  set(PkgConfig::EDIT "libedit (libedit-dev, pkg-config)")

  set(lacking "")
  foreach(library IN LISTS ${part})
    if(NOT TARGET ${library})
      list(APPEND lacking "${${library}}")
    endif()
  endforeach()
  list(REMOVE_DUPLICATES lacking)
  list(JOIN lacking ", " lacking)
  set(${result} "${lacking}" PARENT_SCOPE)
endfunction()
