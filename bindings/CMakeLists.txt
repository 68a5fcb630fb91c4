cmake_minimum_required(VERSION 3.20)

set(version_file "${CMAKE_CURRENT_SOURCE_DIR}/../Directory.Build.props")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${version_file}")
file(STRINGS "${version_file}" version_line REGEX "<Version>")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(Eos VERSION ${version} LANGUAGES C)

option(EOS_SELF_CONTAINED "Also install the eos command and a private .NET runtime, as the wheel does" OFF)

include(CheckLanguage)
check_language(Fortran)
if(CMAKE_Fortran_COMPILER)
    enable_language(Fortran)
else()
    message(STATUS "No Fortran compiler: the Fortran module is left out")
endif()
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
endif()
find_package(Threads REQUIRED)

# The managed half. libeos.so looks for it in the folder "eos" beside itself.
find_program(DOTNET dotnet HINTS ENV DOTNET_ROOT REQUIRED)
file(REAL_PATH "${DOTNET}" dotnet_file)
cmake_path(GET dotnet_file PARENT_PATH dotnet_root)
cmake_path(GET PROJECT_SOURCE_DIR PARENT_PATH repository)
# The analyzers belong to the ordinary build; here they would only cost time.
add_custom_target(eos_managed ALL
    COMMAND "${DOTNET}" publish src/Eos.Native --configuration Release --nologo --verbosity quiet
        -nodeReuse:false -p:RunAnalyzers=false
        --artifacts-path "${PROJECT_BINARY_DIR}/dotnet" --output "${PROJECT_BINARY_DIR}/eos"
    WORKING_DIRECTORY "${repository}"
    VERBATIM)

file(GLOB host_packs "${dotnet_root}/packs/Microsoft.NETCore.App.Host.*/*/runtimes/*/native")
list(SORT host_packs COMPARE NATURAL ORDER DESCENDING)
find_path(NETHOST_DIR nethost.h HINTS ${host_packs} REQUIRED
    DOC "The .NET SDK's folder with nethost.h and libnethost.a")

add_library(eos SHARED c/eos.c c/host.c c/runtime.c c/tables.c c/thread_record.c)
add_dependencies(eos eos_managed)
set_target_properties(eos PROPERTIES C_STANDARD 11 SOVERSION ${PROJECT_VERSION_MAJOR} PUBLIC_HEADER c/eos.h)
target_compile_options(eos PRIVATE -Wall -Wextra)
target_compile_definitions(eos PRIVATE NETHOST_USE_AS_STATIC "EOS_DOTNET_ROOT=\"${dotnet_root}\"")
target_include_directories(eos SYSTEM PRIVATE "${NETHOST_DIR}")
target_include_directories(eos PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/c>" $<INSTALL_INTERFACE:include>)
target_link_libraries(eos PRIVATE "${NETHOST_DIR}/libnethost.a" stdc++ m Threads::Threads ${CMAKE_DL_LIBS})
# nodelete: .NET cannot be unloaded, so neither can the library that started it.
target_link_options(eos PRIVATE "LINKER:--version-script=${PROJECT_SOURCE_DIR}/c/exports.map" LINKER:-z,nodelete)
install(TARGETS eos EXPORT Eos LIBRARY DESTINATION lib PUBLIC_HEADER DESTINATION include)
# A second name for the header, for programs that have an eos.h of their own.
install(FILES c/eos.h DESTINATION include RENAME libeos.h)
if(EOS_SELF_CONTAINED)
    include(SelfContained.cmake)
else()
    install(DIRECTORY "${PROJECT_BINARY_DIR}/eos" DESTINATION lib)
    install(DIRECTORY python/eos DESTINATION lib/eos/python PATTERN __pycache__ EXCLUDE)
endif()

if(CMAKE_Fortran_COMPILER)
    add_library(eos_fortran STATIC fortran/eos_c.f90 fortran/libeos.f90 fortran/eos.f90)
    set_target_properties(eos_fortran PROPERTIES
        POSITION_INDEPENDENT_CODE ON Fortran_MODULE_DIRECTORY "${PROJECT_BINARY_DIR}/modules")
    # -frecursive keeps local arrays on the stack, as threads need.
    target_compile_options(eos_fortran PRIVATE "$<$<Fortran_COMPILER_ID:GNU>:-std=f2018;-Wall;-frecursive>")
    target_include_directories(eos_fortran PUBLIC "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/modules>")
    target_link_libraries(eos_fortran PUBLIC eos)
    install(TARGETS eos_fortran EXPORT Eos ARCHIVE DESTINATION lib)
    install(DIRECTORY "${PROJECT_BINARY_DIR}/modules/" DESTINATION include)
endif()

# These are sources, which a user's own compiler builds.
install(DIRECTORY fortran DESTINATION share/eos)
install(DIRECTORY mesa DESTINATION share/eos PATTERN tests EXCLUDE PATTERN check.sh EXCLUDE)
# MESA's programs load our library through this link: in lib, they could take our libeos.so for MESA's.
set(soname "libeos.so.${PROJECT_VERSION_MAJOR}")
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/mesa/lib")
file(CREATE_LINK "../../../../lib/${soname}" "${PROJECT_BINARY_DIR}/mesa/lib/${soname}" SYMBOLIC)
install(DIRECTORY "${PROJECT_BINARY_DIR}/mesa" DESTINATION share/eos)
install(DIRECTORY microphysics DESTINATION share/eos PATTERN tests EXCLUDE PATTERN check.sh EXCLUDE)

install(EXPORT Eos FILE EosConfig.cmake NAMESPACE Eos:: DESTINATION lib/cmake/Eos)
