!> Runs the tests, given the path of skye-hook.csv; or the group of tests or the one wrong call that is named.
program main
    use against_skye
    use compositions
    use failures
    use flags
    use regions
    use states
    use support
    use threads
    implicit none
    character(4096) :: argument
    logical :: has_failed

    call get_command_argument(1, argument)
    select case (argument)
    case ('unknown-model')
        call libeos_attach(1, 'skye2012')
    case ('unknown-setting')
        call libeos_attach(1, 'skye2021', settings=['radiatoin=on'])
    case ('no-electrons')
        call libeos_attach(1, 'skye2021', settings=['ideal-electrons=off'])
    case ('other-radiation')
        call libeos_attach(1, 'skye2021', settings=['radiation.scale=2'])
    case ('bad-region')
        call libeos_attach(1, 'skye2021', region=libeos_region(width=0.0_dp))
    case ('bad-handle')
        call libeos_attach(0, 'skye2021')
    case ('not-attached')
        has_failed = libeos_failures(1) > 0
    case ('unknown-flag')
        has_failed = libeos_flagged(attached('skye2021'), 'phase_forced') > 0
    case ('flags')
        call test_flags()
    case default
        call test_against_skye(trim(argument))
        call test_states()
        call test_compositions()
        call test_regions()
        call test_threads()
        call test_failures()
    end select
end program
