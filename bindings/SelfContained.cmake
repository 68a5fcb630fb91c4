# Fills lib/eos with the command, the library's managed half and a .NET runtime, so that nothing else is needed.

# The command's folder has all that the library's has, compiled ahead, but for Eos.Native itself.
add_custom_target(eos_command ALL
    COMMAND "${DOTNET}" publish src/Eos.Host --configuration Release --nologo --verbosity quiet
        -nodeReuse:false -p:RunAnalyzers=false -p:UseAppHost=false
        --artifacts-path "${PROJECT_BINARY_DIR}/dotnet" --output "${PROJECT_BINARY_DIR}/command"
    WORKING_DIRECTORY "${repository}"
    VERBATIM)
# The two builds share their intermediate files.
add_dependencies(eos_command eos_managed)
install(DIRECTORY "${PROJECT_BINARY_DIR}/command/" DESTINATION lib/eos PATTERN *.pdb EXCLUDE PATTERN *.xml EXCLUDE)
foreach(suffix dll deps.json runtimeconfig.json)
    install(FILES "${PROJECT_BINARY_DIR}/eos/Eos.Native.${suffix}" DESTINATION lib/eos)
endforeach()

# The runtime is the SDK's own, with its licence.
function(install_newest_of folder)
    file(GLOB versions "${dotnet_root}/${folder}/10.*")
    if(NOT versions)
        message(FATAL_ERROR "There is no .NET 10 in ${dotnet_root}/${folder}")
    endif()
    list(SORT versions COMPARE NATURAL ORDER DESCENDING)
    list(GET versions 0 newest)
    install(DIRECTORY "${newest}" DESTINATION "lib/eos/dotnet/${folder}" USE_SOURCE_PERMISSIONS)
endfunction()
install_newest_of(host/fxr)
install_newest_of(shared/Microsoft.NETCore.App)
install(PROGRAMS "${dotnet_file}" DESTINATION lib/eos/dotnet RENAME dotnet)
install(FILES "${dotnet_root}/LICENSE.txt" "${dotnet_root}/ThirdPartyNotices.txt" DESTINATION lib/eos/dotnet OPTIONAL)
install(FILES "${repository}/LICENSE" DESTINATION share/eos)
