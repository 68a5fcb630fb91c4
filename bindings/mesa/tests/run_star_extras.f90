!> The least that a work folder does, for the check of the makefile that MESA's releases have.
program run_star_extras
    use eos_lib, only: requests
    use libeos_mesa
    implicit none

    call libeos_attach(1, 'skye2021')
    if (.not. requests(1)%use_other_eos_component) error stop 'the hook is off'
end program
