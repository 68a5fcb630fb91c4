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
    case ('no-radiation')
        call libeos_attach(1, 'stellar2026', settings=['Radiation=off'])
    case ('fixed-gamma')
        call libeos_attach(1, 'stellar2026', settings=['phase.rule=gamma'])
    case ('plain-rho')
        call libeos_attach(1, 'skye2021', region=libeos_region(log_rho=1e3_dp))
    case ('plain-T')
        call libeos_attach(1, 'skye2021', region=libeos_region(log_T=1e7_dp))
    case ('plain-width')
        call libeos_attach(1, 'skye2021', region=libeos_region(width=1e6_dp))
    case ('bad-handle')
        call libeos_attach(0, 'skye2021')
    case ('not-attached')
        has_failed = libeos_failures(1) > 0
    case ('unknown-flag')
        has_failed = libeos_flagged(attached('skye2021'), 'phase_forced') > 0
    case ('flags')
        call test_flags()
    case ('notices')
        requests(1)%Skye_min_gamma_for_solid = 150
        requests(1)%Skye_max_gamma_for_liquid = 250
        requests(1)%Skye_solid_mixing_rule = 'Ogata'
        requests(1)%use_simple_Skye_blends = .true.
        ! The settings that the notices name must exist.
        call libeos_attach(1, 'stellar2026', settings=[character(40) :: &
                           'ocp-crystal.min-gamma=150', 'ocp-anharmonic.min-gamma=150', 'ocp-liquid.max-gamma=250', &
                           'ocp-liquid-quantum.max-gamma=250', 'crystal-mixing.fit=ogata1993'])
        call libeos_attach(2, 'skye2021', settings=['phase.gamma=200'], region=libeos_region(log_T=8.0_dp))
        call libeos_attach(3, 'gamma.yaml', region=libeos_region())
    case default
        call test_against_skye(trim(argument))
        call test_states()
        call test_compositions()
        call test_regions()
        call test_threads()
        call test_failures()
    end select
end program
